package org.galnav.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A table with a row for each item. It scrolls when it is long, and says so when it has to leave rows out. */
public final class Table<T> implements Block {
    /** More than a day's ephemerides of both messages, in about 1.5 MB. */
    public static final int MAX_ROWS = 10_000;

    private final List<? extends T> items;
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    public Table(List<? extends T> items) {
        this.items = items;
    }

    /** Adds a column. A cell is a {@link Badge}, null for what is unknown, or anything else as its text. */
    public Table<T> column(String heading, Function<T, @Nullable Object> cell) {
        columns.put(heading, cell);
        return this;
    }

    /** Adds a column of numbers, with a pattern such as {@code %.3f}. */
    public Table<T> column(String heading, String pattern, ToDoubleFunction<T> number) {
        return column(heading, item -> Html.format(pattern, number.applyAsDouble(item)));
    }

    @Override
    public void write(Writer out) throws IOException {
        // HTML lets rows and cells go without end tags, which takes a third off a long table.
        out.write("<div class=\"table\"><table><thead><tr>");
        for (String heading : columns.keySet()) {
            out.write("<th>" + Html.escape(heading));
        }
        out.write("<tbody>\n");
        for (T item : items.subList(0, Math.min(MAX_ROWS, items.size()))) {
            out.write("<tr>");
            for (Function<T, @Nullable Object> column : columns.values()) {
                out.write("<td>" + html(column.apply(item)));
            }
            out.write('\n');
        }
        out.write("</table></div>\n");
        if (items.size() > MAX_ROWS) {
            out.write("<p class=\"note\">The first " + Html.count(MAX_ROWS) + " of " + Html.count(items.size())
                    + " rows.</p>\n");
        }
    }

    private static String html(@Nullable Object cell) {
        if (cell instanceof Badge badge) {
            return "<b class=" + (badge.good() ? "good" : "bad") + ">" + Html.escape(badge.text()) + "</b>";
        }
        return cell == null ? "–" : Html.escape(cell.toString());
    }

    /** A verdict, in green or red. */
    public record Badge(String text, boolean good) {}
}
