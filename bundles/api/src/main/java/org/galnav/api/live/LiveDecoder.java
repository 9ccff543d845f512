package org.galnav.api.live;

import java.nio.file.Path;
import org.galnav.api.GalnavException;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.osgi.annotation.versioning.ProviderType;

/** The host's one live run. What it decodes reaches the {@link NavigationStore} and every {@link LiveListener}. */
@ProviderType
public interface LiveDecoder {
    /** Adds a source whose bytes, symbols or pages the caller pushes. Close it before letting go of this service. */
    Feed open(String name, DecodeOptions options);

    /**
     * Adds a whole file, and returns when it is read.
     *
     * @throws GalnavException if it cannot be read or is of no known kind
     */
    void read(Path file, DecodeOptions options);

    /** How things stand now. */
    LiveStatus status();
}
