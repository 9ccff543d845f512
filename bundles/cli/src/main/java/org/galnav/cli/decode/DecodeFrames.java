package org.galnav.cli.decode;

import java.nio.file.Path;
import java.util.List;
import org.galnav.api.GalnavException;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.recording.FrameWriter;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** {@code decode --frames}. Without a folder it does nothing. */
final class DecodeFrames implements AutoCloseable {
    private final @Nullable Path folder;
    private final Terminal terminal;
    private final FrameWriter.@Nullable FrameFiles files;

    DecodeFrames(@Nullable Path folder, @Nullable FrameWriter writer, List<Path> inputs, Terminal terminal) {
        this.folder = folder;
        this.terminal = terminal;
        if (folder == null) {
            files = null;
        } else if (writer == null) {
            throw new GalnavException(folder + ": cannot write frames: the bundle org.galnav.pages is not running");
        } else {
            terminal.checkFolder(folder);
            files = writer.open(folder, file -> terminal.checkOutputs(inputs, file));
        }
    }

    DecodeListener listener() {
        return files == null ? new DecodeListener() {} : files;
    }

    /** Puts the files in place, and tells what is not in them. */
    void commit() {
        try {
            long unplaced = files == null ? 0 : files.commit();
            if (unplaced > 0) {
                terminal.warn(folder + ": " + unplaced
                        + " pages are left out: their time or number gives no place in a frame");
            }
        } catch (GalnavException e) {
            terminal.fail(e);
        }
    }

    @Override
    public void close() {
        if (files != null) {
            files.close();
        }
    }
}
