package org.galnav.pipeline.processing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.galnav.api.GalnavException;

/** Sorted runs of pages in a temporary file, which is gone when it is closed or the process ends. */
final class PageSpill implements AutoCloseable {
    private static final int WRITE_BYTES = 1 << 18;
    private static final int READ_BYTES = 1 << 13;

    private final PageCodec codec = new PageCodec();
    private final List<Iterator<PlacedPage>> runs = new ArrayList<>();
    private final FileChannel file;

    PageSpill() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("galnav", ".pages"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void write(List<PlacedPage> sorted) {
        int longest = sorted.stream().mapToInt(PageCodec::maxBytes).max().orElse(0);
        ByteBuffer buffer = ByteBuffer.allocate(WRITE_BYTES + longest);
        try {
            long start = file.position();
            for (PlacedPage page : sorted) {
                codec.write(page, buffer);
                if (buffer.position() >= WRITE_BYTES) {
                    flush(buffer);
                }
            }
            flush(buffer);
            runs.add(new Reader(start, sorted.size(), longest));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Each can be read once. */
    List<Iterator<PlacedPage>> runs() {
        return runs;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void flush(ByteBuffer buffer) throws IOException {
        for (buffer.flip(); buffer.hasRemaining(); ) {
            file.write(buffer);
        }
        buffer.clear();
    }

    private static GalnavException failure(IOException cause) {
        return GalnavException.ofFile(
                System.getProperty("java.io.tmpdir"),
                "sort the pages of a long recording in this temporary folder",
                cause);
    }

    private final class Reader implements Iterator<PlacedPage> {
        private final ByteBuffer buffer;
        private final int longest;
        private long position;
        private int left;

        Reader(long position, int pages, int longest) {
            this.buffer = ByteBuffer.allocate(READ_BYTES + longest).flip();
            this.longest = longest;
            this.position = position;
            this.left = pages;
        }

        @Override
        public boolean hasNext() {
            return left > 0;
        }

        @Override
        public PlacedPage next() {
            if (buffer.remaining() < longest) {
                refill();
            }
            left--;
            return codec.read(buffer);
        }

        private void refill() {
            buffer.compact();
            try {

                while (buffer.hasRemaining() && position < file.size()) {
                    position += file.read(buffer, position);
                }
            } catch (IOException e) {
                throw failure(e);
            }
            buffer.flip();
        }
    }
}
