package org.galnav.report.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.galnav.report.html.Chart;
import org.galnav.report.html.HtmlPage;

/** The charts of channels: their pages along time, and their sync correlation. */
final class LaneViews {
    /** Each bin takes at most two bars of some 40 bytes. */
    private static final int BINS_PER_PAGE = 30_000;

    private static final int LANE_HEIGHT = 20;
    private static final int AXES_HEIGHT = 110;
    private static final int CORRELATION_HEIGHT = 280;
    private static final double MILLIS_PER_SECOND = 1000;
    private static final String TIMELINE_NOTE =
            "Where a bar stands for several pages, it is divided by their outcomes. Drag the slider to zoom.";

    private final List<Lane> lanes;
    private final String note;

    LaneViews(List<Lane> all, boolean someLeftOut) {
        lanes = all.stream().sorted(Comparator.comparing(Lane::label)).toList();
        note = TIMELINE_NOTE + (someLeftOut ? " Only the first " + all.size() + " channels are drawn." : "");
    }

    void addTimelines(HtmlPage page) {
        addTimeline(page, "Pages by channel", true);
        addTimeline(page, "Pages by channel, where the time is unknown", false);
    }

    private void addTimeline(HtmlPage page, String heading, boolean timed) {
        List<Row> rows = lanes.stream()
                .filter(lane -> lane.pageSeconds() > 0 && lane.origin().isPresent() == timed)
                .map(this::row)
                .toList();
        if (!rows.isEmpty()) {
            int height = AXES_HEIGHT + LANE_HEIGHT * rows.size();
            page.section(heading, note, new Chart("timeline", new Timeline(timed, rows), height));
        }
    }

    private Row row(Lane lane) {
        lane.bins().shrinkTo(BINS_PER_PAGE / lanes.size());
        List<Event> events = lane.marks().stream()
                .map(mark -> new Event(
                        Math.round(mark.place() * MILLIS_PER_SECOND),
                        mark.event().kind().name().toLowerCase(Locale.ROOT),
                        mark.event().index(),
                        mark.event().shift()))
                .toList();
        long origin = lane.origin().map(Chart::millis).orElse(0L);
        return new Row(
                lane.label(),
                origin,
                lane.pageSeconds() * MILLIS_PER_SECOND,
                lane.bins().runs(),
                events);
    }

    void addCorrelation(HtmlPage page) {
        List<Curve> curves = lanes.stream()
                .flatMap(lane -> lane.correlation().map(window -> new Curve(lane.label(), window)).stream())
                .toList();
        if (!curves.isEmpty()) {
            page.section(
                    "Sync correlation",
                    "Up to " + SyncFold.PAGES + " pages of symbols, correlated with the sync pattern and folded at the"
                            + " page length. A peak near 1 marks a pattern, and one near −1 an inverted pattern.",
                    new Chart("correlation", curves, CORRELATION_HEIGHT));
        }
    }

    record Timeline(boolean timed, List<Row> rows) {}

    /** Times are ms. */
    record Row(String label, long origin, double slot, List<List<Long>> runs, List<Event> events) {}

    record Event(long after, String kind, long index, int shift) {}

    record Curve(String label, SyncFold.Window window) {}
}
