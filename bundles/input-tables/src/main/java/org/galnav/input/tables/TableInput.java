package org.galnav.input.tables;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code table} input: soft symbols as text, alone or in a column or two of a table. */
@Component(property = "service.ranking:Integer=-10")
public final class TableInput implements Input {
    static final String NAME_THE_COLUMN = "it needs a row for each symbol, and --column N names the column";

    private static final int ENOUGH_CHANGES = 24;

    @Override
    public String name() {
        return "table";
    }

    @Override
    public String description() {
        return "soft symbols as text: one column, I and Q, or a wider table";
    }

    /** Any input that knows a table better wins. */
    @Override
    public Recognition recognise(byte[] head) {
        if (Line.inHead(head).isEmpty()) {
            return Recognition.NO;
        }
        List<String> lines = new String(head, StandardCharsets.UTF_8)
                .replace('\u00A0', ' ')
                .lines()
                .filter(line -> !line.isBlank() && !TableLayout.isComment(line))
                .toList();
        List<String> sample = lines.subList(0, Math.min(lines.size(), TableLayout.SAMPLE_LINES));
        return TableLayout.of(sample)
                        .filter(layout -> hasSwitchingColumn(layout, lines))
                        .isPresent()
                ? Recognition.POSSIBLE
                : Recognition.NO;
    }

    /** Whether a column often goes from positive to negative, or from 1 to 0. */
    private static boolean hasSwitchingColumn(TableLayout layout, List<String> lines) {
        float[] previous = new float[layout.width()];
        int[] changes = new int[layout.width()];
        for (String line : lines) {
            List<String> cells = Cells.split(line, layout.separator());
            for (int i = 0; i < cells.size() && (layout.isWide() || cells.size() == layout.width()); i++) {
                int column = layout.isWide() ? 0 : i;
                float value = Cells.value(cells.get(i));
                boolean switches = (previous[column] > 0 && value < 0) || (previous[column] == 1 && value == 0);
                if (switches && ++changes[column] == ENOUGH_CHANGES) {
                    return true;
                }
                previous[column] = value;
            }
        }
        return false;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        TableReader table = new TableReader(source, sink);
        LineReader lines = new LineReader(sink, table);
        return (data, last) -> {
            lines.read(data, last);
            table.flush();
        };
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of(
                "its kind was not recognised, so it was tried as a table of soft symbols; " + NAME_THE_COLUMN);
    }
}
