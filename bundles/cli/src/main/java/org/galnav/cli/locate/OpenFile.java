package org.galnav.cli.locate;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.galnav.api.input.Archive;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.cli.orbit.SideFile;
import org.jspecify.annotations.Nullable;

/** A file of the command line, opened for a look at each plain file in it. */
final class OpenFile implements Closeable {
    private static final int HEAD_BYTES = 1 << 14;

    private final SideFile file;
    private final InputStream stored;
    private final Archive archive;
    private Archive.@Nullable Member member;
    private byte[] head = new byte[0];

    /** Progress is told of the stored bytes that have been read. */
    OpenFile(SideFile file, Pipeline pipeline, LongConsumer progress) throws IOException {
        this.file = file;
        stored = new FilterInputStream(file.open()) {
            private long position;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                position += Math.max(0, count);
                progress.accept(position);
                return count;
            }
        };
        archive = pipeline.unpack(stored);
    }

    /** Moves to the next plain file; false after the last. */
    boolean next() throws IOException {
        member = archive.next();
        head = member == null ? new byte[0] : headOf(member.content());
        return member != null;
    }

    /** Whether the plain file is one among the named members of an archive. */
    boolean isMember() {
        return !current().path().isEmpty();
    }

    String name() {
        return current().nameIn(file.name());
    }

    byte[] head() {
        return head.clone();
    }

    /** The plain file from its first byte on, to be read once. */
    InputStream content() {
        return new SequenceInputStream(new ByteArrayInputStream(head), current().content());
    }

    @Override
    public void close() throws IOException {
        try (stored) {
            archive.close();
        }
    }

    private Archive.Member current() {
        return Objects.requireNonNull(member);
    }

    private static byte[] headOf(InputStream content) {
        byte[] head = new byte[HEAD_BYTES];
        int length = 0;
        try {
            for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
                count = content.read(head, length, head.length - length);
            }
        } catch (IOException fault) {
            // Whoever reads on past these bytes meets it again.
        }
        return Arrays.copyOf(head, length);
    }
}
