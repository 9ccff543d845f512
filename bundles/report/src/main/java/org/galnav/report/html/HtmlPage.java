package org.galnav.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.galnav.api.report.Report;

/** A page of titled sections that holds all it needs, and is forbidden to load anything else. */
public final class HtmlPage implements Report {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
            script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            """;

    private final String title;
    private final String subtitle;
    private final List<Section> sections = new ArrayList<>();

    public HtmlPage(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Adds a section. The note says how to read it, and may be empty. */
    public HtmlPage section(String heading, String note, Block... blocks) {
        sections.add(new Section(heading, note, List.of(blocks)));
        return this;
    }

    @Override
    public void write(Writer out) throws IOException {
        out.write(HEAD + "<title>galnav: " + Html.escape(title) + "</title>\n<style>\n");
        out.write(resource("page.css"));
        out.write("</style>\n</head>\n<body>\n<header><h1><span>galnav</span> " + Html.escape(title) + "</h1><p>"
                + Html.escape(subtitle) + "</p></header>\n<main>\n");
        Set<String> scripts = new LinkedHashSet<>();
        for (Section section : sections) {
            out.write("<section><h2>" + Html.escape(section.heading()) + "</h2><p class=\"note\">"
                    + Html.escape(section.note()) + "</p>\n");
            for (Block block : section.blocks()) {
                block.write(out);
                scripts.addAll(block.scripts());
            }
            out.write("</section>\n");
        }
        out.write("</main>\n");
        if (!scripts.isEmpty()) {
            writeCredit(out);
        }
        for (String script : scripts) {
            out.write("<script>\n" + resource(script) + "\n</script>\n");
        }
        out.write("</body>\n</html>\n");
    }

    private static void writeCredit(Writer out) throws IOException {
        out.write("<footer><details><summary>Drawn with Apache ECharts, under the Apache License 2.0</summary><pre>");
        for (String file : List.of("NOTICE", "LICENSE", "LICENSE-d3")) {
            out.write(Html.escape(resource("echarts/" + file)));
        }
        out.write("</pre></details></footer>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(HtmlPage.class.getResourceAsStream("/org/galnav/report/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private record Section(String heading, String note, List<Block> blocks) {}
}
