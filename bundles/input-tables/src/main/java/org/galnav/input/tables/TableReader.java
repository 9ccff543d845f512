package org.galnav.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Source;
import org.jspecify.annotations.Nullable;

/** Tells a table's rows from its other lines. A damaged row still counts, so that the symbols stay in step. */
final class TableReader implements LineReader.Handler {
    private static final int MAX_SAMPLE_CHARACTERS = 1 << 16;
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    private final Source source;
    private final InputSink sink;
    private final List<Line> sample = new ArrayList<>();
    private int sampleCharacters;
    private @Nullable TableLayout layout;
    private @Nullable SymbolFinder finder;

    TableReader(Source source, InputSink sink) {
        this.source = source;
        this.sink = sink;
    }

    @Override
    public boolean take(Line line) {
        if (TableLayout.isComment(line.text())) {
            skip(1);
        } else if (layout != null) {
            read(layout, line);
        } else {
            sample.add(line);
            sampleCharacters += line.text().length();
            if (sample.size() == TableLayout.SAMPLE_LINES || sampleCharacters > MAX_SAMPLE_CHARACTERS) {
                readSample();
            }
        }
        return true;
    }

    void flush() {
        if (finder != null) {
            finder.flush();
        }
    }

    @Override
    public void end() {
        if (layout == null) {
            readSample();
        }
        if (finder != null) {
            finder.end();
        }
    }

    private void readSample() {
        TableLayout found =
                TableLayout.of(sample.stream().map(Line::text).toList()).orElse(null);
        if (found == null) {
            skip(sample.size());
        } else {
            sample.forEach(line -> read(found, line));
        }
        layout = found;
        sample.clear();
        sampleCharacters = 0;
    }

    private void read(TableLayout table, Line line) {
        List<String> cells = Cells.split(line.text(), table.separator());
        if (table.isWide()) {
            cells.removeIf(String::isEmpty);
        }
        int width = table.isWide() ? cells.size() : table.width();
        float[] row = new float[width];
        Arrays.fill(row, Float.NaN);
        int numbers = 0;
        String fault = cells.size() == width ? null : wrongWidth(cells.size(), width);
        for (int i = 0; i < Math.min(width, cells.size()); i++) {
            String cell = cells.get(i);
            row[i] = Cells.value(cell);
            if (!Float.isNaN(row[i]) || Cells.isNumeric(cell)) {
                numbers++;
            } else if (fault == null
                    && !cell.isEmpty()
                    && (table.isWide() || table.numeric().get(i))) {
                fault = Line.unexpected("field " + (i + 1), cell, "a number").getMessage();
            }
        }
        if ((fault != null || numbers == 0) && isText(table, line.text(), numbers, cells.size())) {
            skip(1);
            return;
        }
        if (fault != null) {
            sink.problem(line.place(), fault + "; what is missing is taken as unknown");
        }
        add(table, row);
    }

    private static String wrongWidth(int fields, int width) {
        return fields + (fields == 1 ? " field" : " fields") + " where the other rows have " + width;
    }

    /** Whether a line that is no proper row is a title or a status line, rather than a row that was damaged. */
    private boolean isText(TableLayout table, String line, int numbers, int fields) {
        if (numbers > 1 && 2 * numbers >= table.numeric().cardinality()) {
            return false;
        }
        return finder == null
                || (numbers == 0 && fields != table.width())
                || WORD.matcher(line).find()
                || line.chars().noneMatch(Cells::isDigit);
    }

    private void add(TableLayout table, float[] row) {
        if (finder == null) {
            finder = new SymbolFinder(source, sink, table.isWide() ? 1 : table.width());
        }
        for (float value : row) {
            finder.add(value);
        }
    }

    private void skip(int lines) {
        if (lines > 0) {
            sink.skipped("title, comment or status line", lines);
        }
    }
}
