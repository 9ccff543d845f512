package org.galnav.api.recording;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.galnav.api.GalnavException;
import org.galnav.api.pipeline.DecodeListener;
import org.osgi.annotation.versioning.ProviderType;

/** Lists each channel's pages by their place in the frame, as a frame file and a sub-frame file. */
@ProviderType
public interface FrameWriter {
    /**
     * A listener for a session that is about to be opened. The folder is made if it is missing.
     *
     * @param check is shown each file before it is begun, and may refuse it with a {@link GalnavException}
     * @throws GalnavException if the folder cannot be made
     */
    FrameFiles open(Path folder, Consumer<Path> check);

    /** The files of one session. A failure to write them does not stop it, but is thrown by {@link #commit()}. */
    @ProviderType
    interface FrameFiles extends DecodeListener, AutoCloseable {
        /**
         * Puts the files in place, once the session is closed.
         *
         * @return how many pages are left out, because neither their time nor their number gives a place in a frame
         * @throws NoResultException if there was no page
         * @throws GalnavException if a file could not be written
         */
        long commit();

        /** Discards the files that are not yet in place. */
        @Override
        void close();
    }
}
