package org.galnav.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.servlet.http.HttpServletResponse;
import org.galnav.api.Satellite;
import org.galnav.api.report.Reporter;
import org.galnav.console.text.Json;
import org.galnav.console.text.Metrics;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Everything that is served, by name. Nothing here changes anything. */
@Component(service = Documents.class)
public final class Documents {
    /** The Web Console puts its own frame around any name that has no extension or ends in {@code .html}. */
    static final String PAGE = "page.part";

    private static final String HTML = "text/html;charset=UTF-8";
    private static final String SCRIPT = "text/javascript;charset=UTF-8";
    private static final String JSON = "application/json";
    private static final String POLICY =
            "default-src 'none'; style-src 'self' 'unsafe-inline'; connect-src 'self'; img-src data:; script-src ";
    private static final Pattern DAY = Pattern.compile("E([0-9]{2})\\.json");
    private static final List<String> CHARTS =
            List.of("echarts/echarts.min.js", "echarts/world.js", "page.js", "sky.js", "tracks.js");

    private final Views views;
    private final Json json = new Json();

    @Reference
    private volatile List<Reporter> reporters = List.of();

    @Activate
    public Documents(@Reference Views views) {
        this.views = views;
    }

    void serve(String name, HttpServletResponse response) throws IOException {
        Matcher day = DAY.matcher(name);
        if (day.matches() && Satellite.isSvid(Integer.parseInt(day.group(1)))) {
            send(response, JSON, json.of(views.day(Satellite.parse(day.group(1)))));
            return;
        }
        switch (name) {
            case PAGE -> send(response, HTML, resource("page.html"));
            case "page.css" -> send(response, "text/css;charset=UTF-8", resource(name));
            case "page.js", "cells.js", "plots.js" -> send(response, SCRIPT, resource(name));
            case "charts.js" -> send(response, SCRIPT, charts());
            case "state.json" -> send(response, JSON, json.of(views.overview()));
            case "tracks.json" -> send(response, JSON, json.of(views.tracks()));
            case "metrics" -> send(response, Metrics.CONTENT_TYPE, Metrics.of(views.overview()));
            case "satellites.part" -> send(response, HTML, "'unsafe-inline'", report());
            default -> response.setStatus(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Documents.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    /** ECharts and the report bundle's charts, which are too large to ship twice. Without them the page has no plots. */
    private byte[] charts() throws IOException {
        ByteArrayOutputStream scripts = new ByteArrayOutputStream();
        for (Reporter reporter : reporters) {
            for (String name : CHARTS) {
                try (InputStream in = reporter.getClass().getResourceAsStream("/org/galnav/report/" + name)) {
                    if (in != null) {
                        in.transferTo(scripts);
                        scripts.write('\n');
                    }
                }
            }
        }
        return scripts.toByteArray();
    }

    private byte[] report() throws IOException {
        List<Reporter> present = reporters;
        StringWriter page = new StringWriter();
        if (present.isEmpty()) {
            page.write("<p>This needs the report bundle.</p>");
        } else {
            present.get(present.size() - 1).constellation(views.records()).write(page);
        }
        return page.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void send(HttpServletResponse response, String type, byte[] content) throws IOException {
        send(response, type, "'self'", content);
    }

    /** As bytes, since the console replaces variables in what goes through the writer. */
    private static void send(HttpServletResponse response, String type, String scripts, byte[] content)
            throws IOException {
        response.setContentType(type);
        response.setHeader("Cache-Control", "no-store");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Content-Security-Policy", POLICY + scripts);
        response.getOutputStream().write(content);
    }
}
