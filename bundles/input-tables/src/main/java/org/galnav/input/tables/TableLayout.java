package org.galnav.input.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * How the lines of a table are laid out.
 *
 * @param width the cells in a row, or {@link SymbolFinder#WIDE} for long lines of symbols
 * @param numeric the columns that hold numbers
 * @param weight how many characters of the sample this layout explains
 */
record TableLayout(char separator, int width, BitSet numeric, long weight) {
    /** How many lines are enough to tell a layout. */
    static final int SAMPLE_LINES = 200;

    /** The comma is last: where it can be a decimal comma, that explains one character more. */
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', Cells.BLANKS, ',');

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,5}[!?])");
    private static final int SAMPLE_LINE_CHARACTERS = 1 << 14;
    private static final double NUMERIC_SHARE = 0.9;

    /** The layout under which most of the characters of some lines are numbers in columns. */
    static Optional<TableLayout> of(List<String> lines) {
        TableLayout best = null;
        for (char separator : SEPARATORS) {
            if (separator != Cells.BLANKS && lines.stream().allMatch(line -> line.indexOf(separator) < 0)) {
                continue;
            }
            Map<Integer, List<List<String>>> byWidth = new TreeMap<>();
            for (String line : lines) {
                List<String> cells =
                        Cells.split(line.substring(0, Math.min(line.length(), SAMPLE_LINE_CHARACTERS)), separator);
                if (cells.stream().anyMatch(Cells::isNumeric)) {
                    byWidth.computeIfAbsent(Math.min(cells.size(), SymbolFinder.WIDE), first -> new ArrayList<>())
                            .add(cells);
                }
            }
            for (Map.Entry<Integer, List<List<String>>> rows : byWidth.entrySet()) {
                TableLayout layout = of(separator, rows.getKey(), rows.getValue());
                best = layout.weight > (best == null ? 0 : best.weight) ? layout : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private static TableLayout of(char separator, int width, List<List<String>> rows) {
        BitSet numeric = new BitSet();
        long weight = 0;
        for (int column = 0; column < width; column++) {
            int numbers = 0;
            long characters = 0;
            for (List<String> row : rows) {
                String cell = row.get(column);
                if (Cells.isNumeric(cell)) {
                    numbers++;
                    characters += cell.length();
                }
            }
            if (numbers >= NUMERIC_SHARE * rows.size()) {
                numeric.set(column);
                weight += characters;
            }
        }
        return new TableLayout(separator, width, numeric, weight);
    }

    static boolean isComment(String line) {
        String text = line.stripLeading();
        return (text.startsWith("#") && !SPREADSHEET_ERROR.matcher(text).lookingAt())
                || text.startsWith("%")
                || text.startsWith("//");
    }

    boolean isWide() {
        return width == SymbolFinder.WIDE;
    }
}
