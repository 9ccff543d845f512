package org.galnav.report.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.Measurements.Point;
import org.galnav.api.simulation.Measurements.Rate;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;

/** The report of an error-rate experiment. */
public final class SimulationViews {
    private static final int RATE_HEIGHT = 480;
    private static final int GAIN_HEIGHT = 280;
    private static final String READING =
            "Bars are 95 % confidence intervals. A point without errors is an arrow at its upper limit. ";

    private final Measurements measurements;

    public SimulationViews(Measurements measurements) {
        this.measurements = measurements;
    }

    public HtmlPage page(String format) {
        List<Point> first = points(measurements.experiment().decoders().get(0));
        List<Curve> bits = new ArrayList<>(curves(Point::bits));
        bits.add(curve("channel symbols", first, Point::symbols));
        List<Line> theory = List.of(
                line("channel symbols, theory", Measurements.Theory::symbolErrorRate),
                line("uncoded BPSK", Measurements.Theory::uncodedBitErrorRate),
                line("hard, union bound", Measurements.Theory::hardBound),
                line("soft, union bound", Measurements.Theory::softBound));
        return new HtmlPage("Channel simulation", subtitle(format))
                .section(
                        "Bit error rate",
                        READING + "Half the bits of a page that the synchroniser lost count as wrong.",
                        new Chart("rates", new Plot("bit error rate", bits, theory), RATE_HEIGHT))
                .section(
                        "Page error rate",
                        READING,
                        new Chart("rates", new Plot("page error rate", curves(Point::pages), List.of()), RATE_HEIGHT))
                .section(
                        "Coding gain",
                        "How much more Eb/N0 uncoded BPSK needs for the same bit error rate.",
                        new Chart("gain", gains(), GAIN_HEIGHT))
                .section("Measurements", "", table());
    }

    private String subtitle(String format) {
        Experiment experiment = measurements.experiment();
        List<String> facts = new ArrayList<>(List.of(format, "BPSK through white Gaussian noise"));
        if (experiment.framing().interleaver().rows() == 1) {
            facts.add("no interleaver");
        }
        experiment
                .impairments()
                .chances()
                .forEach((kind, chance) -> facts.add(
                        kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " with probability " + chance));
        facts.add("seed " + experiment.seed());
        return String.join(" · ", facts);
    }

    private List<Point> points(Experiment.Decoder decoder) {
        return measurements.points().stream()
                .filter(point -> point.decoder() == decoder)
                .toList();
    }

    private List<Curve> curves(Function<Point, Rate> rate) {
        return measurements.experiment().decoders().stream()
                .map(decoder -> curve(decoder.toString(), points(decoder), rate))
                .toList();
    }

    private static Curve curve(String name, List<Point> points, Function<Point, Rate> rate) {
        return new Curve(
                name,
                points.stream()
                        .map(point -> new Sample(point.ebN0Db(), rate.apply(point)))
                        .toList());
    }

    private Line line(String name, ToDoubleFunction<Measurements.Theory> rate) {
        return new Line(
                name,
                measurements.theory().stream()
                        .map(theory -> List.of(theory.ebN0Db(), rate.applyAsDouble(theory)))
                        .toList());
    }

    private List<Line> gains() {
        return measurements.experiment().decoders().stream()
                .map(decoder -> new Line(
                        decoder.toString(),
                        points(decoder).stream()
                                .filter(point -> point.codingGainDb().isPresent())
                                .map(point -> List.of(
                                        point.ebN0Db(),
                                        Chart.round(point.codingGainDb().orElseThrow(), 2)))
                                .toList()))
                .toList();
    }

    private Table<Point> table() {
        return new Table<Point>(measurements.points())
                .column("Eb/N0, dB", Point::ebN0Db)
                .column("decoder", Point::decoder)
                .column("pages", point -> Html.count(point.pages().trials()))
                .column("page errors", point -> Html.count(point.pages().errors()))
                .column("lost", point -> Html.count(point.lost()))
                .column("undetected", point -> Html.count(point.undetected()))
                .column("page error rate", Point::pages)
                .column("bit error rate", Point::bits)
                .column("symbol error rate", Point::symbols);
    }

    record Plot(String quantity, List<Curve> curves, List<Line> theory) {}

    record Curve(String name, List<Sample> samples) {}

    record Sample(double db, Rate rate) {}

    record Line(String name, List<List<Double>> points) {}
}
