package org.galnav.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Sky;
import org.galnav.api.orbit.Usability;
import org.galnav.api.report.Report;

/** The report of {@code sky}. */
final class SkyPage {
    private static final int TRACK_SECONDS = 86_400;
    private static final int TRACK_POINTS = 288;
    private static final int DOP_POINTS = 1440;
    private static final int ROW_PIXELS = 18;

    private SkyPage() {}

    static Report of(Sky sky, TimeSpan span, List<Sky.Pass> passes) {
        Geodetic site = sky.site();
        TimeSpan tracked = span.seconds() > TRACK_SECONDS
                ? new TimeSpan(span.from(), span.from().plusSeconds(TRACK_SECONDS))
                : span;
        List<Sky.View> views = sample(sky, tracked, TRACK_POINTS);
        long rows = passes.stream().map(Sky.Pass::satellite).distinct().count();
        return new HtmlPage(
                        "Sky",
                        Html.format(
                                "Latitude %.5f°, longitude %.5f°, height %.0f m, above %.1f°, from %s to %s GST.",
                                site.latitudeDegrees(),
                                site.longitudeDegrees(),
                                site.heightMetres(),
                                sky.maskDegrees(),
                                span.from(),
                                span.to()))
                .section(
                        "Sky plot",
                        "North is up and the zenith in the middle. Each track ends at its name, "
                                + (tracked.equals(span) ? "" : "only the first day is drawn, ")
                                + "and unhealthy satellites are dashed.",
                        new Chart(
                                "sky",
                                Map.of(
                                        "mask",
                                        sky.maskDegrees(),
                                        "tracks",
                                        passes.stream()
                                                .filter(pass -> tracked.contains(
                                                        pass.span().from()))
                                                .map(pass -> track(pass, views, tracked))
                                                .toList()),
                                640))
                .section(
                        "Visibility",
                        "A bar is a pass above the mask, as far as there are valid records.",
                        new Chart(
                                "visibility",
                                Map.of(
                                        "from",
                                        Chart.millis(span.from()),
                                        "to",
                                        Chart.millis(span.to()),
                                        "bars",
                                        passes.stream().map(SkyPage::bar).toList()),
                                (int) rows * ROW_PIXELS + 90))
                .section(
                        "Dilution of precision",
                        "Of the satellites that are not known to be unhealthy. With fewer than four there is none.",
                        new Chart(
                                "dop",
                                sample(sky, span, DOP_POINTS).stream()
                                        .map(SkyPage::dop)
                                        .toList(),
                                300))
                .section(
                        "Passes",
                        "A dash stands where the satellite is up at an end of the span or of its records.",
                        table(passes));
    }

    private static List<Sky.View> sample(Sky sky, TimeSpan span, int points) {
        return new Epochs(span, Math.max(1, Math.ceil(span.seconds() / points)))
                .stream().map(sky::view).toList();
    }

    private static Track track(Sky.Pass pass, List<Sky.View> views, TimeSpan tracked) {
        Stream<Sky.Look> between = views.stream()
                .filter(view -> pass.span().contains(view.time()))
                .flatMap(view -> view.looks().stream())
                .filter(look -> look.state().satellite().equals(pass.satellite()));
        return new Track(
                pass.satellite().toString(),
                healthy(pass),
                Stream.concat(Stream.of(pass.first(), pass.peak(), pass.last()), between)
                        .filter(look -> tracked.contains(look.state().time()))
                        .sorted(Comparator.comparing(look -> look.state().time()))
                        .map(look -> List.<Number>of(
                                Chart.round(look.elevationDegrees(), 2),
                                Chart.round(look.azimuthDegrees(), 2),
                                Chart.millis(look.state().time())))
                        .toList());
    }

    private static Bar bar(Sky.Pass pass) {
        return new Bar(
                pass.satellite().toString(),
                healthy(pass) ? "in view" : "unhealthy",
                Chart.millis(pass.span().from()),
                Chart.millis(pass.span().to()));
    }

    private static DopPoint dop(Sky.View view) {
        Sky.Dop dop = view.dop();
        return new DopPoint(
                Chart.millis(view.time()),
                view.usable(),
                dop == null
                        ? Map.of()
                        : Map.of(
                                "PDOP",
                                Chart.round(dop.pdop(), 2),
                                "HDOP",
                                Chart.round(dop.hdop(), 2),
                                "VDOP",
                                Chart.round(dop.vdop(), 2)));
    }

    private static Table<Sky.Pass> table(List<Sky.Pass> passes) {
        return new Table<Sky.Pass>(passes)
                .column("satellite", Sky.Pass::satellite)
                .column("rise", pass -> pass.rises() ? pass.span().from().roundedToSecond() : null)
                .column("first azimuth, °", "%.1f", pass -> pass.first().azimuthDegrees())
                .column("peak", pass -> pass.peak().state().time().roundedToSecond())
                .column("peak elevation, °", "%.1f", pass -> pass.peak().elevationDegrees())
                .column("set", pass -> pass.sets() ? pass.span().to().roundedToSecond() : null)
                .column("last azimuth, °", "%.1f", pass -> pass.last().azimuthDegrees())
                .column("source", pass -> pass.peak().state().source())
                .column("health", pass -> switch (pass.peak().state().usability()) {
                    case HEALTHY -> new Table.Badge("healthy", true);
                    case UNHEALTHY -> new Table.Badge("unhealthy", false);
                    case UNKNOWN -> null;
                });
    }

    private static boolean healthy(Sky.Pass pass) {
        return pass.peak().state().usability() != Usability.UNHEALTHY;
    }

    /** A stretch of one satellite's row in {@code visibility.js}. */
    record Bar(String satellite, String kind, long from, long to) {}

    /** One epoch in {@code dop.js}. */
    record DopPoint(long time, int satellites, Map<String, Double> dops) {}

    private record Track(String satellite, boolean healthy, List<List<Number>> points) {}
}
