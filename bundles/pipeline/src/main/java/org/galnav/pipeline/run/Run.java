package org.galnav.pipeline.run;

import org.galnav.api.pipeline.DecodeListener;

/** What the sources of one session share. */
public record Run(Services services, DecodeListener listener, boolean live) {
    /** The name under which problems are reported that belong to no one source. */
    public static final String ALL_SOURCES = "all sources";

    /** The log of a source, or of something else that reports problems under its own name. */
    public SourceLog log(String name) {
        return new SourceLog(name, listener);
    }
}
