package org.galnav.api.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.GalnavException;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A file that is replaced only by a complete one. It is written beside its place, and moved there by {@link #commit()};
 * closing it without that leaves the old file as it was. A device or a pipe is written directly.
 */
public final class AtomicFile implements AutoCloseable {
    private static final String SUFFIX = ".part";

    private final Path name;
    private final Path target;
    private final @Nullable Path draft;
    private final FileChannel channel;
    private final OutputStream stream;
    private final Writer writer;

    private AtomicFile(Path name) throws IOException {
        this.name = name;
        if (Files.exists(name) && !Files.isRegularFile(name)) {
            target = name;
            draft = null;
            channel = FileChannel.open(name, StandardOpenOption.WRITE);
        } else {
            target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(name.toString());
            }
            String prefix = "." + target.getFileName() + ".";
            removeAbandonedDrafts(prefix);
            draft = createDraft(prefix);
            channel = FileChannel.open(draft, StandardOpenOption.WRITE);
        }
        stream = Channels.newOutputStream(channel);
        writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    }

    /**
     * Begins a file.
     *
     * @throws GalnavException if it cannot be written
     */
    public static AtomicFile create(Path file) {
        try {
            return new AtomicFile(file);
        } catch (IOException e) {
            throw GalnavException.ofFile(file, "write", e);
        }
    }

    /**
     * Writes a text file in one step.
     *
     * @throws GalnavException if it cannot be written
     */
    public static void write(Path file, Content content) {
        try (AtomicFile atomic = create(file)) {
            content.writeTo(atomic.writer());
            atomic.commit();
        } catch (IOException e) {
            throw GalnavException.ofFile(file, "write", e);
        }
    }

    /** The way in for bytes, unbuffered. Do not close it. */
    public OutputStream stream() {
        return stream;
    }

    /** The way in for text, buffered and in UTF-8. Do not close it. */
    public Writer writer() {
        return writer;
    }

    /**
     * Puts the finished file in its place.
     *
     * @throws GalnavException if that fails, which leaves the old file as it was
     */
    public void commit() {
        try {
            writer.flush();
            if (draft != null) {
                channel.force(true);
                channel.close();
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw GalnavException.ofFile(name, "write", e);
        }
    }

    /** Discards the file unless it was committed. */
    @Override
    public void close() {
        try {
            channel.close();
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw GalnavException.ofFile(name, "write", e);
        }
    }

    /** Ctrl-C must remove the draft too. The JVM remembers each such name until it exits, so names are used again. */
    private Path createDraft(String prefix) throws IOException {
        for (int number = 0; ; number++) {
            Path candidate =
                    target.resolveSibling(prefix + ProcessHandle.current().pid() + "-" + number + SUFFIX);
            try {
                Files.createFile(candidate).toFile().deleteOnExit();
                return candidate;
            } catch (FileAlreadyExistsException inUse) {
                // Another writer of this process has that name.
            }
        }
    }

    /** A killed process cannot remove its draft, so the next writer of the file does. */
    private void removeAbandonedDrafts(String prefix) throws IOException {
        Pattern drafts = Pattern.compile(Pattern.quote(prefix) + "([0-9]{1,18})-[0-9]+" + Pattern.quote(SUFFIX));
        try (DirectoryStream<Path> siblings = Files.newDirectoryStream(target.resolveSibling(""), ".*" + SUFFIX)) {
            for (Path sibling : siblings) {
                Matcher match = drafts.matcher(sibling.getFileName().toString());
                if (match.matches()
                        && ProcessHandle.of(Long.parseLong(match.group(1))).isEmpty()) {
                    Files.deleteIfExists(sibling);
                }
            }
        }
    }

    /** The text of a file. */
    @ConsumerType
    @FunctionalInterface
    public interface Content {
        /** Writes all of it. */
        void writeTo(Writer out) throws IOException;
    }
}
