package org.galnav.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;

/** A row of headline figures, each with a label under it. */
public final class Figures implements Block {
    private final Map<String, String> values = new LinkedHashMap<>();

    public Figures add(String label, String value) {
        values.put(label, value);
        return this;
    }

    public Figures add(String label, long count) {
        return add(label, Html.count(count));
    }

    @Override
    public void write(Writer out) throws IOException {
        out.write("<dl class=\"figures\">");
        for (Map.Entry<String, String> figure : values.entrySet()) {
            out.write("<div><dt>" + Html.escape(figure.getKey()) + "</dt><dd>" + Html.escape(figure.getValue())
                    + "</dd></div>");
        }
        out.write("</dl>\n");
    }
}
