package org.galnav.api.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galnav.api.Satellite;
import org.jspecify.annotations.Nullable;

/** The statistics of a run of solutions and an even sample of them, in bounded memory. For one thread at a time. */
public final class FixSummary implements Consumer<Solution> {
    private static final int MAX_SAMPLE = 4000;

    private final Moments ecef = new Moments();
    private final Moments geodetic = new Moments();
    private final Moments local = new Moments();
    private final SortedMap<Satellite, Long> rejections = new TreeMap<>();
    private final SortedMap<IonosphereCorrection, Long> corrections = new TreeMap<>();
    private List<Solution> sample = new ArrayList<>();
    private Solution.@Nullable Fix first;
    private long stride = 1;
    private long epochs;

    @Override
    public void accept(Solution solution) {
        if (epochs++ % stride == 0) {
            sample.add(solution);
        }
        if (sample.size() > MAX_SAMPLE) {
            List<Solution> all = sample;
            sample = IntStream.iterate(0, i -> i < all.size(), i -> i + 2)
                    .mapToObj(all::get)
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
        if (solution instanceof Solution.Fix fix) {
            first = first == null ? fix : first;
            double nearFirst = first.place().longitudeDegrees();
            ecef.add(fix.position().x(), fix.position().y(), fix.position().z());
            geodetic.add(
                    fix.place().latitudeDegrees(),
                    nearFirst + Math.IEEEremainder(fix.place().longitudeDegrees() - nearFirst, 360),
                    fix.place().heightMetres());
            Local offset = Local.of(fix.position(), first.position(), first.place());
            local.add(offset.east(), offset.north(), offset.up());
            fix.rejected().forEach(satellite -> rejections.merge(satellite, 1L, Long::sum));
            corrections.merge(fix.ionosphere(), 1L, Long::sum);
        }
    }

    /** The number of solutions. */
    public long epochs() {
        return epochs;
    }

    /** The number of those that are fixes. With none, the means and the scatter are zero. */
    public long fixes() {
        return ecef.count;
    }

    /** The mean position. */
    public Ecef mean() {
        return new Ecef(ecef.mean[0], ecef.mean[1], ecef.mean[2]);
    }

    /** The mean latitude, longitude and height. */
    public Geodetic meanPlace() {
        return new Geodetic(geodetic.mean[0], Math.IEEEremainder(geodetic.mean[1], 360), geodetic.mean[2]);
    }

    /** The root mean square of the offsets from the mean. */
    public Local scatter() {
        return new Local(local.deviation(0), local.deviation(1), local.deviation(2));
    }

    /** A fix's offset from the mean. */
    public Local offset(Solution.Fix fix) {
        return Local.of(fix.position(), mean(), meanPlace());
    }

    /** In how many fixes each satellite's range was rejected. */
    public SortedMap<Satellite, Long> rejections() {
        return new TreeMap<>(rejections);
    }

    /** How many fixes used each correction. */
    public SortedMap<IonosphereCorrection, Long> corrections() {
        return new TreeMap<>(corrections);
    }

    /** All solutions, or every second, fourth and so on where that is needed to stay within 4000. */
    public List<Solution> sample() {
        return List.copyOf(sample);
    }

    /**
     * A vector in a place's own directions.
     *
     * @param east m
     * @param north m
     * @param up m
     */
    public record Local(double east, double north, double up) {
        private static Local of(Ecef position, Ecef origin, Geodetic place) {
            double latitude = Math.toRadians(place.latitudeDegrees());
            double longitude = Math.toRadians(place.longitudeDegrees());
            double x = position.x() - origin.x();
            double y = position.y() - origin.y();
            double z = position.z() - origin.z();
            double outward = Math.cos(longitude) * x + Math.sin(longitude) * y;
            return new Local(
                    Math.cos(longitude) * y - Math.sin(longitude) * x,
                    Math.cos(latitude) * z - Math.sin(latitude) * outward,
                    Math.cos(latitude) * outward + Math.sin(latitude) * z);
        }
    }

    /** The running means and deviations of three values, by Welford's method. */
    private static final class Moments {
        private final double[] mean = new double[3];
        private final double[] squares = new double[3];
        private long count;

        void add(double... values) {
            count++;
            for (int i = 0; i < values.length; i++) {
                double offset = values[i] - mean[i];
                mean[i] += offset / count;
                squares[i] += offset * (values[i] - mean[i]);
            }
        }

        double deviation(int index) {
            return Math.sqrt(squares[index] / Math.max(1, count));
        }
    }
}
