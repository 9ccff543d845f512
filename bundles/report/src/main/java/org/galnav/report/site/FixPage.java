package org.galnav.report.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.FixSummary;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Solution;
import org.galnav.api.report.Report;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Figures;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.galnav.report.site.SatelliteCharts.Bar;
import org.galnav.report.site.SatelliteCharts.DopPoint;

/** The report of {@code locate}. */
public final class FixPage {

    private FixPage() {}

    public static Report of(String name, FixSummary summary) {
        List<Solution> sample = summary.sample();
        List<List<Number>> offsets = sample.stream()
                .filter(Solution.Fix.class::isInstance)
                .map(fix -> offset(summary, (Solution.Fix) fix))
                .toList();
        TimeSpan span = sample.stream()
                .map(solution -> TimeSpan.at(solution.time()))
                .reduce(TimeSpan::union)
                .orElseThrow(() -> new NoResultException(name + ": there is no epoch to report"));
        HtmlPage page = new HtmlPage("Position", name)
                .section("Summary", note(summary), figures(summary))
                .section(
                        "Scatter", "Each fix, east and north of the mean position.", new Chart("scatter", offsets, 520))
                .section(
                        "Offsets from the mean",
                        "Times are the receiver's, on GST.",
                        new Chart("offsets", offsets, 280))
                .section(
                        "Satellites used",
                        "A rejected range did not fit the others.",
                        SatelliteCharts.visibility(span, bars(sample)),
                        SatelliteCharts.dop(sample.stream().map(FixPage::dop).toList()));
        List<Solution.NoFix> failures = sample.stream()
                .filter(Solution.NoFix.class::isInstance)
                .map(Solution.NoFix.class::cast)
                .toList();
        return failures.isEmpty()
                ? page
                : page.section(
                        "Epochs without a fix",
                        "",
                        new Table<Solution.NoFix>(failures)
                                .column("time", Solution.NoFix::time)
                                .column("reason", Solution.NoFix::reason));
    }

    private static String note(FixSummary summary) {
        int shown = summary.sample().size();
        return summary.corrections().keySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(", ", "Ionosphere correction: ", "."))
                + (shown < summary.epochs() ? " The charts show " + Html.count(shown) + " evenly spread epochs." : "");
    }

    private static Figures figures(FixSummary summary) {
        Geodetic place = summary.meanPlace();
        FixSummary.Local scatter = summary.scatter();
        return new Figures()
                .add("epochs with a fix", Html.count(summary.fixes()) + " of " + Html.count(summary.epochs()))
                .add("mean latitude", Html.format("%.7f°", place.latitudeDegrees()))
                .add("mean longitude", Html.format("%.7f°", place.longitudeDegrees()))
                .add("mean height", Html.format("%.2f m", place.heightMetres()))
                .add("horizontal rms", Html.format("%.2f m", Math.hypot(scatter.east(), scatter.north())))
                .add("vertical rms", Html.format("%.2f m", scatter.up()))
                .add(
                        "ranges rejected",
                        summary.rejections().values().stream()
                                .mapToLong(Long::longValue)
                                .sum());
    }

    private static List<Number> offset(FixSummary summary, Solution.Fix fix) {
        FixSummary.Local offset = summary.offset(fix);
        return List.of(
                Chart.round(offset.east(), 3),
                Chart.round(offset.north(), 3),
                Chart.round(offset.up(), 3),
                Chart.millis(fix.time()));
    }

    private static DopPoint dop(Solution solution) {
        return solution instanceof Solution.Fix fix
                ? DopPoint.of(fix.time(), fix.used().size(), fix.pdop())
                : DopPoint.of(solution.time(), 0);
    }

    /** A bar for each run of epochs in which a satellite had one role. */
    private static List<Bar> bars(List<Solution> solutions) {
        List<Bar> bars = new ArrayList<>();
        Map<Satellite, Integer> latest = new HashMap<>();
        for (int epoch = 0; epoch < solutions.size(); epoch++) {
            if (solutions.get(epoch) instanceof Solution.Fix fix) {
                long from = Chart.millis(fix.time());
                long to = Chart.millis(
                        solutions.get(Math.min(epoch + 1, solutions.size() - 1)).time());
                for (Satellite satellite : Stream.concat(fix.used().stream(), fix.rejected().stream())
                        .toList()) {
                    String kind = fix.used().contains(satellite) ? "used" : "rejected";
                    Integer index = latest.get(satellite);
                    if (index != null
                            && bars.get(index).to() == from
                            && bars.get(index).kind().equals(kind)) {
                        bars.set(
                                index,
                                new Bar(
                                        satellite.toString(),
                                        kind,
                                        bars.get(index).from(),
                                        to));
                    } else {
                        latest.put(satellite, bars.size());
                        bars.add(new Bar(satellite.toString(), kind, from, to));
                    }
                }
            }
        }
        return bars;
    }
}
