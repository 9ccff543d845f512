package org.galnav.report.simulation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.simulation.SetExperiment;
import org.galnav.api.simulation.SetExperiment.Decoding;
import org.galnav.api.simulation.SetMeasurements;
import org.galnav.api.simulation.SetMeasurements.Point;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;

/** The report of an experiment with the real message. */
public final class SetViews {
    private static final int HEIGHT = 320;

    private final SetMeasurements measurements;

    public SetViews(SetMeasurements measurements) {
        this.measurements = measurements;
    }

    public HtmlPage page() {
        return new HtmlPage("Ephemerides from a weak signal", subtitle())
                .section(
                        "Share of sets",
                        "Of the sets that were on the air for ten minutes, those that came out right and with their health.",
                        chart("sets, %", true, point -> OptionalDouble.of(100 * point.setShare())))
                .section(
                        "Time to first ephemeris",
                        "The median of the runs. It is left out where half of them gave none.",
                        chart("seconds", false, Point::firstSeconds))
                .section(
                        "Valid pages", "", chart("pages, %", true, point -> OptionalDouble.of(100 * point.pageShare())))
                .section("Measurements", "", table());
    }

    private String subtitle() {
        SetExperiment experiment = measurements.experiment();
        SetExperiment.Fading fading = experiment.fading();
        return String.join(
                " · ",
                experiment.signal().toString(),
                fading == null
                        ? "no fading"
                        : "fading in " + fading.seconds() + " s, Rice factor " + fading.riceFactor(),
                experiment.runs() + " runs of " + experiment.minutes() + " minutes",
                "seed " + experiment.seed());
    }

    private Chart chart(String quantity, boolean percent, Function<Point, OptionalDouble> value) {
        List<SimulationViews.Line> lines = Stream.of(Decoding.values())
                .map(decoding -> new SimulationViews.Line(
                        decoding.toString(),
                        measurements.points().stream()
                                .filter(point -> point.decoding() == decoding)
                                .flatMap(point -> value.apply(point).stream()
                                        .mapToObj(y -> List.of(point.cn0DbHz(), Chart.round(y, 1))))
                                .toList()))
                .toList();
        List<Double> range = measurements.experiment().cn0DbHz();
        return new Chart("sets", new Plot(quantity, percent, range.get(0), range.get(range.size() - 1), lines), HEIGHT);
    }

    private Table<Point> table() {
        return new Table<Point>(measurements.points())
                .column("C/N0, dB-Hz", Point::cn0DbHz)
                .column("Eb/N0, dB", "%.1f", Point::ebN0Db)
                .column("decoder", Point::decoding)
                .column("sets", point -> Html.count(point.sets()))
                .column("found", point -> Html.count(point.setsFound()))
                .column("wrong", point -> Html.count(point.wrongSets()))
                .column("valid pages, %", "%.1f", point -> 100 * point.pageShare())
                .column(
                        "first ephemeris, s",
                        point -> point.firstSeconds().isPresent()
                                ? Html.format("%.0f", point.firstSeconds().getAsDouble())
                                : null);
    }

    record Plot(String quantity, boolean percent, double from, double to, List<SimulationViews.Line> lines) {}
}
