package org.galnav.report.events;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.record.NavRecord;
import org.galnav.api.state.NavigationState;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Figures;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.jspecify.annotations.Nullable;

/** The events of a run on a time line, and in tables. */
public final class EventPage {
    private static final int LANE_HEIGHT = 22;
    private static final int AXIS_HEIGHT = 70;

    private EventPage() {}

    /** The records are in the order of their publishing. */
    public static HtmlPage of(Collection<? extends NavRecord> records) {
        List<MonitorEvent> published = records.stream()
                .filter(MonitorEvent.class::isInstance)
                .map(MonitorEvent.class::cast)
                .toList();
        List<MonitorEvent> events = published.stream()
                .sorted(Comparator.comparing(MonitorEvent::time))
                .toList();
        List<MonitorEvent> open = MonitorEvent.open(published);
        HtmlPage page = new HtmlPage("Events", "What happened to the constellation. Times are GST.");
        page.section(
                "Summary",
                "",
                new Figures()
                        .add("events", events.size())
                        .add(
                                "alarms raised",
                                events.stream()
                                        .filter(event -> event.phase() == MonitorEvent.Phase.RAISED)
                                        .count())
                        .add("alarms still open", open.size())
                        .add(
                                "satellites concerned",
                                events.stream()
                                        .map(MonitorEvent::satellite)
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()));
        if (!open.isEmpty()) {
            page.section("Open alarms", "They had not been cleared when the data ended.", table(open));
        }
        if (!events.isEmpty()) {
            GstTime last = events.get(events.size() - 1).time();
            GstTime end =
                    NavigationState.of(records).end().filter(last::isBefore).orElse(last);
            int lanes = (int) events.stream().map(EventPage::lane).distinct().count();
            page.section(
                    "Time line",
                    "A bar is an alarm, with an arrow if it stays open. A diamond is an event that does not last.",
                    new Chart("events", marks(published, end), AXIS_HEIGHT + LANE_HEIGHT * lanes));
            page.section("Events", "", table(events));
        }
        return page;
    }

    private static Table<MonitorEvent> table(List<MonitorEvent> events) {
        return new Table<MonitorEvent>(events)
                .column("time", MonitorEvent::time)
                .column("satellite", MonitorEvent::satellite)
                .column("signal", MonitorEvent::signal)
                .column("kind", EventPage::kind)
                .column(
                        "state",
                        event -> event.phase() == MonitorEvent.Phase.NOTED
                                ? event.phase()
                                : new Table.Badge(
                                        event.phase().toString(), event.phase() == MonitorEvent.Phase.CLEARED))
                .column("detail", MonitorEvent::detail);
    }

    private static List<Mark> marks(List<MonitorEvent> published, GstTime end) {
        List<Mark> marks = new ArrayList<>();
        Map<Object, MonitorEvent> raised = new LinkedHashMap<>();
        for (MonitorEvent event : published) {
            switch (event.phase()) {
                case RAISED -> raised.putIfAbsent(event.alarm(), event);
                case NOTED -> marks.add(Mark.of(event, null, false));
                case CLEARED ->
                    Optional.ofNullable(raised.remove(event.alarm()))
                            .ifPresent(begun -> marks.add(Mark.of(begun, event.time(), false)));
            }
        }
        raised.values().forEach(event -> marks.add(Mark.of(event, end, true)));
        return marks;
    }

    private static String lane(MonitorEvent event) {
        return Objects.toString(event.satellite(), "system") + (event.signal() == null ? "" : " " + event.signal())
                + " " + kind(event);
    }

    private static String kind(MonitorEvent event) {
        return event.kind().toString().replace('_', ' ');
    }

    /** It has no end if it does not last. */
    record Mark(String lane, long from, @Nullable Long to, boolean open, String detail) {
        static Mark of(MonitorEvent event, @Nullable GstTime end, boolean open) {
            return new Mark(
                    EventPage.lane(event),
                    Chart.millis(event.time()),
                    end == null ? null : Chart.millis(end),
                    open,
                    event.detail());
        }
    }
}
