package org.galnav.live.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Optional;
import org.galnav.api.GalnavException;
import org.galnav.live.task.TaskState;

/** Follows a path. A named pipe there is read from one writer after another; anything else is a {@link GrowingFile}. */
final class FileOrPipe implements Transport {
    private static final long POLL_MILLIS = 50;
    private static final int FILE_TYPE = 0xF000;
    private static final int FIFO = 0x1000;

    private final Path path;
    private final GrowingFile file;
    private final Inlet inlet;
    private final TaskState state;

    FileOrPipe(Path path, Inlet inlet, TaskState state) {
        this.path = path;
        this.file = new GrowingFile(path, inlet, state);
        this.inlet = inlet;
        this.state = state;
    }

    @Override
    public Duration run() throws InterruptedException {
        Optional<Object> identity = pipeIdentity();
        if (identity.isEmpty()) {
            return file.run();
        }
        try (FileChannel pipe = openPipe()) {
            state.fine("reading the pipe " + path);
            do {
                readOneWriter(pipe);
                Thread.sleep(POLL_MILLIS);
            } while (pipeIdentity().equals(identity));
            // A writer may have come and gone, and taken the pipe with it, during the sleep.
            readOneWriter(pipe);
        } catch (ClosedByInterruptException stopping) {
            return Duration.ZERO;
        } catch (IOException e) {
            throw GalnavException.ofFile(path, "read", e);
        }
        return Duration.ZERO;
    }

    @Override
    public void close() {
        file.close();
    }

    private void readOneWriter(FileChannel pipe) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
        boolean written = false;
        while (pipe.read(block.clear()) > 0) {
            inlet.bytes(block.array(), block.position());
            written = true;
        }
        if (written) {
            inlet.interrupt();
        }
    }

    /** Opening a pipe waits for a writer, and nothing can interrupt that. So for a moment we are the writer. */
    private FileChannel openPipe() throws IOException {
        try (FileChannel unusedWriter = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return FileChannel.open(path);
        } catch (AccessDeniedException e) {
            throw new IOException("a pipe needs permission both to read and to write", e);
        }
    }

    private Optional<Object> pipeIdentity() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.isOther() && ((int) Files.getAttribute(path, "unix:mode") & FILE_TYPE) == FIFO
                    ? Optional.of(attributes.fileKey())
                    : Optional.empty();
        } catch (IOException | UnsupportedOperationException noPipe) {
            return Optional.empty();
        }
    }
}
