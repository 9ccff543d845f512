package org.galnav.report.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.Correction;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.correction.HasStop;
import org.galnav.api.correction.HasWithdrawal;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Figures;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.jspecify.annotations.Nullable;

/** The corrections of the High Accuracy Service. */
public final class CorrectionViews {
    private static final int MAX_POINTS_A_LINE = 400;
    private static final int CHART_HEIGHT = 560;

    private final List<HasMessage> messages;
    private final RecordSet all;
    private final SortedMap<CorrectedSatellite, List<Sent>> bySatellite = new TreeMap<>();

    public CorrectionViews(Collection<? extends NavRecord> records) {
        messages = new CorrectionHistory(records).messages();
        all = RecordSet.of(records.stream()
                .filter(record -> record instanceof HasStop || record instanceof HasWithdrawal)
                .toList());
        for (HasMessage message : messages) {
            message.corrections()
                    .forEach(correction -> bySatellite
                            .computeIfAbsent(correction.satellite(), first -> new ArrayList<>())
                            .add(new Sent(message, correction)));
        }
    }

    public void addTo(HtmlPage page) {
        if (messages.isEmpty()) {
            return;
        }
        Figures figures = new Figures()
                .add("messages", messages.size())
                .add(
                        "confirmed by a surplus page",
                        messages.stream().filter(HasMessage::checked).count())
                .add(
                        "in test mode, not for use",
                        messages.stream().filter(HasMessage::testMode).count())
                .add(
                        "withdrawn",
                        all.list(HasWithdrawal.class).stream()
                                .map(gone -> gone.message().bits())
                                .distinct()
                                .count())
                .add("times \"don't use\"", all.list(HasStop.class).size())
                .add("satellites", bySatellite.size());
        page.section(
                "High Accuracy Service",
                "What the service adds to the broadcast orbits and clocks, m. The table has the last values that were sent.",
                figures,
                table());
        List<Lines> lines = bySatellite.keySet().stream()
                .filter(satellite -> satellite.gnss() == CorrectedSatellite.Gnss.GALILEO)
                .map(satellite -> new Lines(
                        satellite.toString(),
                        List.of(
                                line(satellite, Correction.Position.class, Correction.Position::radial),
                                line(satellite, Correction.Position.class, Correction.Position::along),
                                line(satellite, Correction.Position.class, Correction.Position::cross),
                                line(satellite, Correction.Clock.class, Correction.Clock::metres))))
                .filter(own -> own.parts().stream().anyMatch(line -> !line.isEmpty()))
                .toList();
        if (!lines.isEmpty()) {
            page.section(
                    "HAS corrections for Galileo",
                    "A step is a change of the broadcast set, and a gap is a time without a value.",
                    new Chart("corrections", lines, CHART_HEIGHT));
        }
    }

    private Table<CorrectedSatellite> table() {
        return new Table<>(List.copyOf(bySatellite.keySet()))
                .column("satellite", satellite -> satellite)
                .column(
                        "clock",
                        satellite -> last(
                                satellite,
                                Correction.Clock.class,
                                clock -> clock.doNotUse()
                                        ? new Table.Badge("do not use", false)
                                        : cell(clock.metres(), "%.4f")))
                .column("IOD", satellite -> last(satellite, Correction.Position.class, Correction.Position::iod))
                .column(
                        "radial",
                        satellite -> last(satellite, Correction.Position.class, orbit -> cell(orbit.radial(), "%.4f")))
                .column(
                        "along",
                        satellite -> last(satellite, Correction.Position.class, orbit -> cell(orbit.along(), "%.3f")))
                .column(
                        "cross",
                        satellite -> last(satellite, Correction.Position.class, orbit -> cell(orbit.cross(), "%.3f")))
                .column("code biases", this::biases)
                .column(
                        "last clock for",
                        satellite -> sent(satellite, Correction.Clock.class)
                                .reduce((earlier, later) -> later)
                                .flatMap(sent -> sent.message().reference())
                                .orElse(null));
    }

    private String biases(CorrectedSatellite satellite) {
        SortedMap<Integer, String> cells = new TreeMap<>();
        sent(satellite, Correction.CodeBias.class)
                .map(sent -> (Correction.CodeBias) sent.correction())
                .forEach(bias -> cells.put(
                        bias.signal(),
                        satellite.gnss().rinexCode(bias.signal()).orElse("signal " + bias.signal()) + " "
                                + cell(bias.metres(), "%.2f")));
        return String.join(", ", cells.values());
    }

    private <T extends Correction> @Nullable Object last(
            CorrectedSatellite satellite, Class<T> kind, Function<T, Object> cell) {
        return sent(satellite, kind)
                .reduce((earlier, later) -> later)
                .map(sent -> cell.apply(kind.cast(sent.correction())))
                .orElse(null);
    }

    /** A point is a time and a value. One without a value breaks the line, where a correction is missing or has expired. */
    private <T extends Correction> List<List<Number>> line(
            CorrectedSatellite satellite, Class<T> kind, Function<T, OptionalDouble> value) {
        List<Sent> timed = sent(satellite, kind)
                .filter(sent -> sent.message().reference().isPresent())
                .toList();
        int stride = timed.size() / MAX_POINTS_A_LINE + 1;
        List<List<Number>> points = new ArrayList<>();
        GstTime expiry = null;
        for (int i = 0; i < timed.size(); i++) {
            Correction correction = timed.get(i).correction();
            GstTime time = timed.get(i).message().reference().orElseThrow();
            OptionalDouble metres = value.apply(kind.cast(correction));
            if (expiry != null && (metres.isEmpty() || time.isAfter(expiry))) {
                points.add(List.of(Chart.millis(time)));
            }
            if (metres.isPresent() && i % stride == 0) {
                points.add(List.of(Chart.millis(time), metres.getAsDouble()));
            }
            expiry = metres.isEmpty() ? null : time.plusSeconds(correction.validSeconds());
        }
        return points;
    }

    private Stream<Sent> sent(CorrectedSatellite satellite, Class<? extends Correction> kind) {
        return bySatellite.getOrDefault(satellite, List.of()).stream()
                .filter(sent -> kind.isInstance(sent.correction()));
    }

    private static String cell(OptionalDouble value, String pattern) {
        return value.isPresent() ? Html.format(pattern, value.getAsDouble()) : "not available";
    }

    private record Sent(HasMessage message, Correction correction) {}

    /** The radial, along-track, cross-track and clock corrections of one satellite. */
    record Lines(String satellite, List<List<List<Number>>> parts) {}
}
