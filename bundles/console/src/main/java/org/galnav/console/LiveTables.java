package org.galnav.console;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.record.OrbitRecord;
import org.jspecify.annotations.Nullable;

/** The live status as tables in the console's style. */
final class LiveTables {
    private static final Comparator<ChannelSummary> BY_ID =
            Comparator.comparing(summary -> summary.channel().id());

    private LiveTables() {}

    static String html(LiveStatus status, NavigationStore store) {
        // The page draws the satellites again when this number has changed.
        long received = store.records(OrbitRecord.class).size() + store.expired();
        return "<div id=\"galnav-status\" data-records=\"" + received + "\">"
                + table(
                        "Sources and exports",
                        "Name|State",
                        status.tasks().stream().map(LiveTables::row))
                + table(
                        "Channels",
                        "Source|Channel|Satellite|Signal|Format|Valid|Rescued|Failed|Held|Dropped|Last page (GST)",
                        status.sources().stream()
                                .flatMap(source -> source.channels().stream().sorted(BY_ID))
                                .map(LiveTables::row))
                + table(
                        "Listeners",
                        "Class|Delivered|Queued|Dropped|Failed",
                        status.listeners().stream().map(LiveTables::row))
                + "</div>";
    }

    private static String row(LiveStatus.Task task) {
        return row(task.troubled(), task.name(), task.state());
    }

    private static String row(ChannelSummary summary) {
        Channel channel = summary.channel();
        ChannelSummary.PageCounts pages = summary.pages();
        return row(
                pages.held() > 0,
                channel.source(),
                channel.id(),
                channel.satellite(),
                channel.signal(),
                summary.format(),
                pages.valid(),
                pages.rescued(),
                pages.failed(),
                pages.held(),
                pages.dropped(),
                summary.span() == null ? null : summary.span().to());
    }

    private static String row(LiveStatus.Listener listener) {
        return row(
                false, listener.name(), listener.delivered(), listener.queued(), listener.dropped(), listener.failed());
    }

    private static String row(boolean troubled, @Nullable Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell == null
                        ? ""
                        : cell.toString().replace("&", "&amp;").replace("<", "&lt;"))
                .collect(Collectors.joining(
                        "</td><td>", troubled ? "<tr class=\"ui-state-error\"><td>" : "<tr><td>", "</td></tr>"));
    }

    private static String table(String title, String columns, Stream<String> rows) {
        String body = rows.collect(Collectors.joining());
        return "<h3>" + title + "</h3>"
                + (body.isEmpty()
                        ? "<p>None.</p>"
                        : "<table class=\"nicetable ui-widget\"><thead><tr class=\"ui-widget-header\"><th>"
                                + columns.replace("|", "</th><th>") + "</th></tr></thead><tbody>" + body
                                + "</tbody></table>");
    }
}
