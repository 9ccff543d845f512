package org.galnav.simulator.transmit;

import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.TimeOffset;
import org.galnav.galileo.Extrapolation;
import org.galnav.galileo.Fields;

/**
 * Galileo's design, a Walker 24/3/1 constellation, drifting and rippling as the Earth's flattening (J2) makes it.
 * Clocks, eccentricities and delays are made up: they have the usual sizes, and differ between satellites.
 */
final class NominalConstellation {
    private static final GstTime EPOCH = GstTime.ofCalendar(LocalDateTime.of(2026, 1, 1, 12, 0));
    private static final int PLANES = 3;
    private static final int SLOTS = 8;
    private static final double TURN = 2 * Math.PI;

    private static final double AXIS = Fields.NOMINAL_AXIS;
    private static final double INCLINATION = Fields.NOMINAL_INCLINATION;
    private static final double EARTH_RADIUS = 6_378_137;
    private static final double J2 = 1.08263e-3;
    private static final double OBLATENESS = J2 * EARTH_RADIUS * EARTH_RADIUS / (AXIS * AXIS);

    private static final double MEAN_ECCENTRICITY = 3e-4;
    private static final double CLOCK_BIAS = 5e-4;
    private static final double CLOCK_DRIFT = 4e-12;
    private static final double GROUP_DELAY = 4e-9;

    private static final Origin ORIGIN = new Origin("nominal", null, Set.of(), null);
    private static final List<NavRecord> COMMON = List.of(
            new Ionosphere(90, 0.25, 0.0078125, 0, ORIGIN),
            new TimeOffset(TimeOffset.Scale.UTC, EPOCH, 0x1p-29, 0, ORIGIN),
            new TimeOffset(TimeOffset.Scale.GPS, EPOCH, -0x1p-28, 0, ORIGIN));

    private NominalConstellation() {}

    static RecordSet records() {
        RecordSet records = RecordSet.of(COMMON);
        SplittableRandom random = new SplittableRandom(0);
        for (int index = 0; index < PLANES * SLOTS; index++) {
            records.add(model(index, random));
        }
        return records;
    }

    private static Ephemeris model(int index, SplittableRandom random) {
        int plane = index / SLOTS;
        double latitude = TURN * (index % SLOTS * PLANES + plane) / (PLANES * SLOTS);
        double perigee = spread(Math.PI, random);
        Orbit.Elements elements = new Orbit.Elements(
                Math.sqrt(AXIS),
                MEAN_ECCENTRICITY + spread(MEAN_ECCENTRICITY / 2, random),
                INCLINATION,
                TURN * plane / PLANES,
                perigee,
                latitude - perigee);
        SignalHealth healthy = SignalHealth.of(0, 0);
        return new Ephemeris(
                new Satellite(index + 1),
                Ephemeris.Message.INAV,
                0,
                new Orbit(EPOCH, elements, rates(), harmonics()),
                new ClockModel(EPOCH, spread(CLOCK_BIAS, random), spread(CLOCK_DRIFT, random), 0),
                new Ephemeris.Status(
                        Derived.USUAL_SISA,
                        new Health(healthy, healthy, healthy),
                        OptionalDouble.of(spread(GROUP_DELAY, random)),
                        OptionalDouble.of(spread(GROUP_DELAY, random))),
                ORIGIN);
    }

    private static double spread(double size, SplittableRandom random) {
        return random.nextDouble(-size, size);
    }

    /** The secular drift of the argument of latitude and of the node. */
    private static Orbit.Rates rates() {
        double rate = 1.5 * OBLATENESS * Math.sqrt(Extrapolation.MU / AXIS) / AXIS;
        double cos = StrictMath.cos(INCLINATION);
        return new Orbit.Rates(rate * (4 * cos * cos - 1), -rate * cos, 0);
    }

    /** The ripples, twice in a revolution, along the track and in the radius. */
    private static Orbit.Harmonics harmonics() {
        double size = OBLATENESS * StrictMath.pow(StrictMath.sin(INCLINATION), 2);
        return new Orbit.Harmonics(0, size / 8, size * AXIS / 4, 0, 0, 0);
    }
}
