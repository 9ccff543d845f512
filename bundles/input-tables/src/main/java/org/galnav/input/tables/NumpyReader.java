package org.galnav.input.tables;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.galnav.api.GalnavException;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Source;
import org.jspecify.annotations.Nullable;

/** Reads the array of a {@code .npy} file as rows, with time along its longer axis. */
final class NumpyReader implements InputReader {
    /** A few series that are longer than a page, one after another, are the columns of a table. */
    private static final int MAX_SERIES = 64;

    private static final int LONGEST_PAGE = 500;

    /** Such a table must be held whole, to be read by rows. */
    private static final int MAX_HELD_VALUES = 1 << 23;

    private final Source source;
    private final InputSink sink;
    private @Nullable Body body;
    private long consumed;

    NumpyReader(Source source, InputSink sink) {
        this.source = source;
        this.sink = sink;
    }

    @Override
    public void read(ByteBuffer data, boolean last) {
        long origin = consumed - data.position();
        if (body == null) {
            body = NumpyHeader.read(data).map(Body::new).orElse(null);
        }
        if (body != null) {
            body.read(data, last, origin);
        } else if (last) {
            throw new GalnavException("the file ends within its NumPy header");
        }
        consumed = origin + data.position();
    }

    private final class Body {
        private final NumpyHeader header;
        private final boolean byColumns;
        private final SymbolFinder finder;
        private float[] held = new float[0];
        private long count;
        private boolean surplusReported;

        Body(NumpyHeader header) {
            this.header = header;
            byColumns = header.inner() > LONGEST_PAGE && header.outer() > 0 && header.outer() <= MAX_SERIES;
            if (byColumns && header.values() > MAX_HELD_VALUES) {
                throw new GalnavException("an array that is stored column by column may have " + MAX_HELD_VALUES
                        + " values; save one column, or numpy.ascontiguousarray of a row for each symbol");
            }
            long columns = byColumns ? header.outer() : header.inner();
            boolean table = columns > 0 && columns * header.parts() < SymbolFinder.WIDE;
            finder = new SymbolFinder(source, sink, header.parts() * (table ? (int) columns : 1));
        }

        void read(ByteBuffer data, boolean last, long origin) {
            data.order(header.order());
            while (count < header.values() && data.remaining() >= header.type().bytes()) {
                add(header.type().next(data));
            }
            finder.flush();
            if (count == header.values() && data.hasRemaining()) {
                if (!surplusReported) {
                    sink.problem("byte " + (origin + data.position()), "what follows the array is not read");
                }
                surplusReported = true;
                data.position(data.limit());
            }
            if (last) {
                if (count < header.values()) {
                    sink.problem(
                            "byte " + (origin + data.position()),
                            "the file ends after " + count + " of the array's " + header.values() + " values");
                }
                data.position(data.limit());
                addHeldByRows();
                finder.end();
            }
        }

        private void add(float value) {
            if (byColumns) {
                if (count == held.length) {
                    held = Arrays.copyOf(held, (int) Math.min(header.values(), 2 * count + LONGEST_PAGE));
                }
                held[(int) count] = value;
            } else {
                finder.add(value);
            }
            count++;
        }

        private void addHeldByRows() {
            int parts = header.parts();
            for (long row = 0; byColumns && row < header.inner() && row * parts < count; row++) {
                for (int cell = 0; cell < header.outer() * parts; cell++) {
                    long at = (cell / parts * header.inner() + row) * parts + cell % parts;
                    finder.add(at < count ? held[(int) at] : Float.NaN);
                }
            }
        }
    }
}
