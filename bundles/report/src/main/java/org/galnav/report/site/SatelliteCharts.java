package org.galnav.report.site;

import java.util.List;
import java.util.stream.DoubleStream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.report.html.Chart;

/** The charts that the reports of {@code sky} and {@code locate} share. */
final class SatelliteCharts {
    private static final int ROW_PIXELS = 18;
    private static final int AXIS_PIXELS = 90;
    private static final int DOP_PIXELS = 280;

    private SatelliteCharts() {}

    /** A row of bars for each satellite. */
    static Chart visibility(TimeSpan span, List<Bar> bars) {
        int rows = (int) bars.stream().map(Bar::satellite).distinct().count();
        return new Chart(
                "visibility",
                new Visibility(Chart.millis(span.from()), Chart.millis(span.to()), bars),
                rows * ROW_PIXELS + AXIS_PIXELS);
    }

    /** The number of satellites and the DOPs through time. */
    static Chart dop(List<DopPoint> points) {
        return new Chart("dop", points, DOP_PIXELS);
    }

    /** A stretch of one satellite's row, of a kind that {@code visibility.js} has a colour for. */
    record Bar(String satellite, String kind, long from, long to) {}

    /** One epoch, with PDOP, HDOP and VDOP as far as they are known. */
    record DopPoint(long time, int satellites, List<Double> dops) {
        static DopPoint of(GstTime time, int satellites, double... dops) {
            return new DopPoint(
                    Chart.millis(time),
                    satellites,
                    DoubleStream.of(dops).mapToObj(dop -> Chart.round(dop, 2)).toList());
        }
    }

    private record Visibility(long from, long to, List<Bar> bars) {}
}
