package org.galnav.report.html;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GstTime;

/**
 * A chart that the script {@code NAME.js} draws, by calling {@code galnav.chart('NAME', data => option)} with an ECharts
 * option.
 *
 * @param data records, lists, maps, arrays, strings and numbers, which reach the script as JSON
 * @param height in CSS pixels
 * @param libraries the scripts that it needs besides ECharts
 */
public record Chart(String name, Object data, int height, List<String> libraries) implements Block {
    public Chart(String name, Object data, int height) {
        this(name, data, height, List.of());
    }

    /** A value with no more decimals than the eye needs, which keeps the page small. */
    public static double round(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale;
    }

    /** A time for an axis of type {@code time}, which then shows GST. */
    public static long millis(GstTime time) {
        return time.toCalendar().toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    @Override
    public void write(Writer out) throws IOException {
        // Without a "<", no text can end the element or open a comment.
        String json = new ObjectMapper().writeValueAsString(data).replace("<", "\\u003c");
        out.write("<div class=\"chart\" data-chart=\"" + name + "\" style=\"height:" + height
                + "px\"><script type=\"application/json\">" + json + "</script></div>\n");
    }

    @Override
    public List<String> scripts() {
        return Stream.of(List.of("echarts/echarts.min.js", "page.js"), libraries, List.of(name + ".js"))
                .flatMap(List::stream)
                .toList();
    }
}
