package org.galnav.pipeline.run;

import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;

/** What the sources of one session share. */
public record Run(Services services, DecodeListener listener, boolean live) {
    /** The name under which problems are reported that belong to no one source. */
    public static final String ALL_SOURCES = "all sources";

    /** Refuses options that name something which is not installed. A live run waits for it. */
    public void check(DecodeOptions options) {
        if (!live) {
            services.check(options);
        }
    }

    /** The log of a source, or of something else that reports problems under its own name. */
    public SourceLog log(String name) {
        return new SourceLog(name, listener);
    }
}
