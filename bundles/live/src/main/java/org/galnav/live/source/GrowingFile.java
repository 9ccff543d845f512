package org.galnav.live.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Objects;
import org.galnav.api.GalnavException;
import org.galnav.live.task.TaskState;
import org.jspecify.annotations.Nullable;

/** Follows a file from its start, like {@code tail -F}: it may be missing, be renamed and replaced, or be emptied. */
final class GrowingFile implements Transport {
    private static final Duration POLL = Duration.ofMillis(50);
    private static final int MARK_BYTES = 256;

    private final Path path;
    private final Inlet inlet;
    private final TaskState state;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
    private @Nullable FileChannel channel;
    private @Nullable Object identity;
    private long position;

    /** The bytes before the position. They give away a file that was emptied and has grown again since the last look. */
    private ByteBuffer mark = ByteBuffer.allocate(0);

    GrowingFile(Path path, Inlet inlet, TaskState state) {
        this.path = path;
        this.inlet = inlet;
        this.state = state;
    }

    @Override
    public Duration run() {
        try {
            FileChannel file = channel == null ? open() : channel;
            // Asked first: once the writer has begun a new file, what is read of the old one is all there is.
            boolean replaced = replaced();
            if (!markIn(file).equals(mark)) {
                inlet.interrupt();
                rewind();
            }
            drain(file);
            if (replaced) {
                // No interrupt, since a logger may change files in the middle of a message.
                closeFile();
                rewind();
                return Duration.ZERO;
            }
            return POLL;
        } catch (IOException e) {
            closeFile();
            throw MissingPath.explain(path, e);
        }
    }

    @Override
    public void close() {
        closeFile();
        inlet.close();
    }

    private void closeFile() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            state.trouble(GalnavException.ofFile(path, "close", e));
        }
        channel = null;
    }

    private FileChannel open() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new IOException(
                    attributes.isDirectory() ? "a folder needs the key folder" : "a device needs the key serial");
        }
        identity = attributes.fileKey();
        channel = FileChannel.open(path);
        state.fine("following " + path);
        return channel;
    }

    private boolean replaced() throws IOException {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            if (now.size() == 0 || identity != null) {
                return now.size() > 0 && !Objects.equals(identity, now.fileKey());
            }
            // Windows gives files no key.
            try (FileChannel named = FileChannel.open(path)) {
                return !markIn(named).equals(mark);
            }
        } catch (NoSuchFileException renamed) {
            return false;
        }
    }

    private void drain(FileChannel file) throws IOException {
        while (file.read(block.clear(), position) > 0) {
            position += block.position();
            mark = markIn(file);
            inlet.bytes(block.array(), block.position());
        }
    }

    private ByteBuffer markIn(FileChannel file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(MARK_BYTES, position));
        file.read(bytes, position - bytes.capacity());
        return bytes.flip();
    }

    private void rewind() {
        position = 0;
        mark = ByteBuffer.allocate(0);
    }
}
