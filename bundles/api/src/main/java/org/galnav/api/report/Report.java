package org.galnav.api.report;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/** A finished report. */
@ProviderType
public interface Report {
    /** Writes a whole HTML document with its scripts and styles inside. It must be stored or sent as UTF-8. */
    void write(Writer out) throws IOException;
}
