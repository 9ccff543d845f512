package org.galnav.report.site;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Sky;
import org.galnav.api.orbit.Usability;
import org.galnav.api.report.Report;
import org.galnav.report.html.Chart;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.galnav.report.site.SatelliteCharts.Bar;
import org.galnav.report.site.SatelliteCharts.DopPoint;

/** The report of {@code sky}. */
public final class SkyPage {
    private static final int TRACK_SECONDS = 86_400;
    private static final int TRACK_POINTS = 288;
    private static final int DOP_POINTS = 1440;

    private SkyPage() {}

    public static Report of(Sky sky, TimeSpan span, List<Sky.Pass> passes) {
        Geodetic site = sky.site();
        String subtitle = Html.format(
                "Latitude %.5f°, longitude %.5f°, height %.0f m, above %.1f°, from %s to %s GST.",
                site.latitudeDegrees(),
                site.longitudeDegrees(),
                site.heightMetres(),
                sky.maskDegrees(),
                span.from(),
                span.to());
        return new HtmlPage("Sky", subtitle)
                .section(
                        "Sky plot",
                        "The zenith is in the middle. Tracks cover a day at most and end at their names; unhealthy ones are dashed.",
                        plot(sky, span, passes))
                .section(
                        "Visibility",
                        "A bar is a pass above the mask, as far as there are valid records.",
                        SatelliteCharts.visibility(
                                span, passes.stream().map(SkyPage::bar).toList()))
                .section(
                        "Dilution of precision",
                        "Of the satellites that are not known to be unhealthy. With fewer than four there is none.",
                        SatelliteCharts.dop(sample(sky, span, DOP_POINTS).stream()
                                .map(SkyPage::dop)
                                .toList()))
                .section(
                        "Passes",
                        "Azimuths, and the peak's elevation. A dash: still up where the span or the records end.",
                        table(passes));
    }

    private static Chart plot(Sky sky, TimeSpan span, List<Sky.Pass> passes) {
        TimeSpan tracked = new TimeSpan(span.from(), span.from().plusSeconds(Math.min(TRACK_SECONDS, span.seconds())));
        List<Sky.View> views = sample(sky, tracked, TRACK_POINTS);
        List<Track> tracks = passes.stream()
                .filter(pass -> tracked.contains(pass.span().from()))
                .map(pass -> track(pass, views, tracked))
                .toList();
        return new Chart("sky", new Plot(sky.maskDegrees(), tracks), 640);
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
        return dop == null
                ? DopPoint.of(view.time(), view.usable())
                : DopPoint.of(view.time(), view.usable(), dop.pdop(), dop.hdop(), dop.vdop());
    }

    private static Table<Sky.Pass> table(List<Sky.Pass> passes) {
        return new Table<Sky.Pass>(passes)
                .column("satellite", Sky.Pass::satellite)
                .column("rise", pass -> pass.rises() ? pass.span().from().roundedToSecond() : null)
                .column("from, °", "%.1f", pass -> pass.first().azimuthDegrees())
                .column("peak", pass -> pass.peak().state().time().roundedToSecond())
                .column("peak, °", "%.1f", pass -> pass.peak().elevationDegrees())
                .column("set", pass -> pass.sets() ? pass.span().to().roundedToSecond() : null)
                .column("to, °", "%.1f", pass -> pass.last().azimuthDegrees())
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

    private record Plot(double mask, List<Track> tracks) {}

    private record Track(String satellite, boolean healthy, List<List<Number>> points) {}
}
