package org.galnav.report.authentication;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.TimeSpan;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationSummary;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.report.html.Block;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Figures;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.jspecify.annotations.Nullable;

/** What was authenticated along time, the service's status, and the checks that failed. */
public final class AuthenticationViews {
    private static final int LANE_HEIGHT = 24;
    private static final int AXES_HEIGHT = 110;
    private static final int MAX_MARKS = 5_000;
    private static final String SERVICE_LANE = "status";

    private final RecordSet records;

    public AuthenticationViews(Collection<? extends NavRecord> records) {
        this.records =
                RecordSet.of(records.stream().anyMatch(AuthenticationSummary.class::isInstance) ? records : List.of());
    }

    /** Adds nothing if OSNMA did not run. The chart takes the span of the pages, so that what is not proved shows too. */
    public void addTo(HtmlPage page, @Nullable TimeSpan span) {
        for (AuthenticationSummary summary : records.list(AuthenticationSummary.class)) {
            List<Block> blocks = new ArrayList<>(List.of(figures(summary)));
            Timeline timeline = timeline(span);
            if (!timeline.lanes().isEmpty()) {
                blocks.add(new Chart(
                        "authentication",
                        timeline,
                        AXES_HEIGHT + LANE_HEIGHT * timeline.lanes().size()));
            }
            List<AuthenticationStatus> statuses = records.list(AuthenticationStatus.class);
            if (!statuses.isEmpty()) {
                blocks.add(new Table<AuthenticationStatus>(statuses)
                        .column("GST", status -> status.origin().time())
                        .column("status", AuthenticationStatus::describe)
                        .column("shown by", AuthenticationStatus::cause));
            }
            page.section("Authentication", note(summary), blocks.toArray(Block[]::new));
        }
        List<AuthenticationFailure> failures = records.list(AuthenticationFailure.class);
        if (!failures.isEmpty()) {
            page.section(
                    "Failed checks",
                    "The time is the start of the sub-frame that held the tag or the key.",
                    new Table<AuthenticationFailure>(failures)
                            .column("GST", failure -> failure.origin().time())
                            .column("satellite", AuthenticationFailure::satellite)
                            .column("failure", AuthenticationFailure::detail)
                            .column("source", AuthenticationFailure::source)
                            .column("data", failure -> failure.data().toHex().replaceAll(".{16}", "$0 ")));
        }
    }

    private static String note(AuthenticationSummary summary) {
        String roots = summary.merkleRoots().stream()
                .map(root -> " Merkle root " + root + ".")
                .collect(Collectors.joining());
        return summary.obstacle() != null
                ? "Nothing is authenticated: " + summary.obstacle() + "."
                : "A bar spans the sub-frames that a data set's tags cover, from the first to the last. The bits are Galileo's"
                        + " if they were recorded as they were sent; a recording does not show their freshness."
                        + roots;
    }

    private static Figures figures(AuthenticationSummary summary) {
        OptionalDouble fix = summary.firstFixSeconds();
        return new Figures()
                .add("tags verified", summary.tagsVerified())
                .add("tags failed", summary.tagsFailed())
                .add("first authenticated fix", fix.isPresent() ? Html.format("%.0f s", fix.getAsDouble()) : "none");
    }

    private Timeline timeline(@Nullable TimeSpan span) {
        List<Bar> bars = records.list(AuthenticatedData.class).stream()
                .map(set -> new Bar(
                        set.satellite().toString(),
                        set.adkd(),
                        Chart.millis(set.sent().from()),
                        Chart.millis(set.sent().to()),
                        (set.iodNav().isPresent() ? "IODnav " + set.iodNav().getAsInt() + ", " : "") + set.tags()
                                + " tags, proved at " + set.origin().time()))
                .toList();
        List<Mark> marks = Stream.concat(
                        records.list(AuthenticationStatus.class).stream()
                                .map(status -> mark(SERVICE_LANE, false, status, status.describe())),
                        records.list(AuthenticationFailure.class).stream()
                                .map(failure -> mark(
                                        Objects.toString(failure.satellite(), SERVICE_LANE),
                                        true,
                                        failure,
                                        failure.detail())))
                .limit(MAX_MARKS)
                .toList();
        Stream<String> heard = records.list(Ephemeris.class).stream()
                .filter(set -> set.origin().format().equals("inav") && !bars.isEmpty())
                .map(set -> set.satellite().toString());
        List<String> lanes = Stream.of(
                        bars.stream().map(Bar::lane), marks.stream().map(Mark::lane), heard)
                .flatMap(names -> names)
                .distinct()
                .sorted()
                .toList();
        return new Timeline(
                span == null ? List.of() : List.of(Chart.millis(span.from()), Chart.millis(span.to())),
                lanes,
                bars,
                marks);
    }

    private static Mark mark(String lane, boolean failed, NavRecord record, String text) {
        return new Mark(
                lane,
                failed,
                Chart.millis(Objects.requireNonNull(record.origin().time())),
                text);
    }

    /** Times are ms. */
    record Timeline(List<Long> span, List<String> lanes, List<Bar> bars, List<Mark> marks) {}

    record Bar(String lane, int adkd, long from, long to, String text) {}

    record Mark(String lane, boolean failed, long time, String text) {}
}
