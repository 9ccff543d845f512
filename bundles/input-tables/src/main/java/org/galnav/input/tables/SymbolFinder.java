package org.galnav.input.tables;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galnav.api.GalnavException;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;
import org.jspecify.annotations.Nullable;

/** Holds rows of numbers until a {@link Trial} shows where their symbols are, and from then on passes those on. */
final class SymbolFinder {
    /** A row of so many numbers is a stretch of symbols, such as a page, and not a row of a table. */
    static final int WIDE = 240;

    /** Trials come often at first, for a live stream's sake, and then seldom, for a long file of noise. */
    private static final int FIRST_STEP_ROWS = 300;

    private static final int LAST_STEP_ROWS = 4096;

    /** Trials overlap by the longest page. */
    private static final int OVERLAP_ROWS = 1024;

    private static final int MAX_HELD_VALUES = 1 << 21;
    private static final int BLOCK_ROWS = 1 << 12;

    private final Source source;
    private final InputSink sink;
    private final int width;
    private float[] values;
    private int count;
    private int step = FIRST_STEP_ROWS;
    private int due;
    private long droppedRows;
    private @Nullable Outlet outlet;

    /** @throws GalnavException if the user named a column that rows of this width lack */
    SymbolFinder(Source source, InputSink sink, int width) {
        if (source.column().orElse(1) > width) {
            throw new GalnavException("column " + source.column().getAsInt() + " was asked for, and there "
                    + (width == 1 ? "is only one" : "are only " + width));
        }
        this.source = source;
        this.sink = sink;
        this.width = width;
        this.due = step * width;
        this.values = new float[due];
    }

    /** The next number, row by row. NaN stands for one that is unknown. */
    void add(float value) {
        values[count++] = value;
        if (count < due) {
            return;
        }
        if (outlet == null) {
            search();
        }
        flush();
        if (values.length < due) {
            values = Arrays.copyOf(values, Math.max(due, Math.min(2 * due, MAX_HELD_VALUES)));
        }
    }

    /** Passes on the whole rows so far, if their symbols have been found. */
    void flush() {
        if (outlet != null) {
            int whole = count - count % width;
            outlet.send(values, whole);
            discard(whole);
            due = BLOCK_ROWS * width;
            values = values.length == due ? values : Arrays.copyOf(values, due);
        }
    }

    void end() {
        if (outlet == null && count > 0 && !tryFrom(0) && !settleForTheOnlyColumn()) {
            skip(count / width);
        }
        if (outlet != null) {
            outlet.send(values, count);
        }
        count = 0;
    }

    private void search() {
        int from = Math.max(0, count - (step + OVERLAP_ROWS) * width);
        int column = source.column().orElse(1) - 1;
        boolean signed = IntStream.range(from / width, count / width).anyMatch(row -> values[row * width + column] < 0);
        if ((signed && settleForTheOnlyColumn()) || tryFrom(from)) {
            return;
        }
        step = Math.min(LAST_STEP_ROWS, step + step / 8);
        if (count + step * width > MAX_HELD_VALUES && !settleForTheOnlyColumn()) {
            int rows = count / width / 2;
            skip(rows);
            droppedRows += rows;
            discard(rows * width);
        }
        due = count + step * width;
    }

    private boolean tryFrom(int from) {
        Trial trial = new Trial(source.column(), sink, Arrays.copyOfRange(values, from, count), width);
        trial.best().ifPresent(this::settle);
        for (int rival : trial.rivals()) {
            sink.problem("column " + rival, "holds other pages, which are left out; --column " + rival + " reads them");
        }
        return outlet != null;
    }

    /** Where there is no choice, the decoder gets the symbols anyway, and may do better with all of them. */
    private boolean settleForTheOnlyColumn() {
        if (width == 1 || source.column().isPresent()) {
            settle(Pick.column(source.column().orElse(1) - 1));
        }
        return outlet != null;
    }

    private void settle(Pick pick) {
        boolean sequence = pick.kind() == Pick.Kind.SEQUENCE;
        String name = width == 1 || sequence ? source.fileName().orElse("0") : pick.channelName();
        Channel channel = Channel.unidentified(source.name(), name);
        outlet = new Outlet(sink, channel, pick.open(width));
        int unused = sequence ? 0 : width - (pick.kind() == Pick.Kind.PAIR ? 2 : 1);
        if (unused > 0) {
            sink.skipped("column other than " + pick.columns(" and "), unused);
        }
        // Unknown symbols stand for the dropped rows, so that a symbol's index is still its place in the source.
        byte[] unknown = new byte[BLOCK_ROWS];
        for (long left = droppedRows * (sequence ? width : 1); left > 0; left -= unknown.length) {
            sink.symbols(channel, unknown, 0, (int) Math.min(left, unknown.length));
        }
    }

    private void skip(int rows) {
        sink.skipped("row of numbers in which no page was found", rows);
    }

    private void discard(int first) {
        count -= first;
        System.arraycopy(values, first, values, 0, count);
    }

    private record Outlet(InputSink sink, Channel channel, Pick.Converter converter) {
        void send(float[] values, int count) {
            byte[] symbols = converter.symbols(values, 0, count);
            if (symbols.length > 0) {
                sink.symbols(channel, symbols, 0, symbols.length);
            }
        }
    }
}
