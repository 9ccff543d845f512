package org.galnav.orbit.fix;

import static org.galnav.orbit.IcdAlgorithm.EARTH_RATE;
import static org.galnav.orbit.IcdAlgorithm.LIGHT;
import static org.galnav.orbit.Records.NOON;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Observation;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.orbit.Earth;
import org.galnav.orbit.IcdAlgorithm;
import org.galnav.orbit.Records;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Pseudoranges worked out forwards from the ICD, for a receiver on a balloon above the troposphere whose clock is 0.7 ms
 * fast. Each satellite has its own group delays, and so its I/NAV and F/NAV clocks differ.
 */
final class Scene {
    static final GstTime TIME = NOON.plusSeconds(1000);
    static final double RECEIVER_CLOCK = 7e-4;
    private static final Map<Signal, Double> MEGAHERTZ =
            Map.of(Signal.E1B, 1575.42, Signal.E5A, 1176.45, Signal.E5B, 1207.14);

    final Vector3D receiver;

    Scene(double latitudeDegrees, double longitudeDegrees) {
        receiver = new Earth().shape().transform(Earth.point(new Geodetic(latitudeDegrees, longitudeDegrees, 40_000)));
    }

    static List<Ephemeris> records(Ephemeris.Message message) {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(svid -> record(svid, message))
                .toList();
    }

    /** The ranges of the satellites above the horizon, the highest first, with a delay on E1 of some metres times the SVID. */
    Observation observe(double ionosphere, Signal... signals) {
        List<Observation.Range> ranges = new ArrayList<>();
        records(Ephemeris.Message.INAV).stream()
                .filter(record -> zenithAngle(record) < Math.PI / 2)
                .sorted(Comparator.comparingDouble(this::zenithAngle))
                .forEach(record -> Stream.of(signals)
                        .forEach(signal -> ranges.add(new Observation.Range(
                                record.satellite(),
                                signal,
                                range(record, signal)
                                        + ionosphere * record.satellite().svid() * dispersion(signal)))));
        return new Observation(TIME, ranges);
    }

    private double range(Ephemeris inav, Signal signal) {
        double arrival = TIME.secondsSince(NOON) - RECEIVER_CLOCK;
        double travel = 0;
        for (int i = 0; i < 5; i++) {
            Vector3D sent = Earth.vector(IcdAlgorithm.position(inav.orbit(), arrival - travel));
            travel = new Vector3D(sent.getNorm(), new Vector3D(sent.getAlpha() - EARTH_RATE * travel, sent.getDelta()))
                            .distance(receiver)
                    / LIGHT;
        }
        Ephemeris own = signal.equals(Signal.E5A) ? record(inav.satellite().svid(), Ephemeris.Message.FNAV) : inav;
        double groupDelay = (signal.equals(Signal.E5A)
                        ? own.status().bgdE5a()
                        : own.status().bgdE5b())
                .orElseThrow();
        return LIGHT
                * (travel
                        + RECEIVER_CLOCK
                        - (IcdAlgorithm.clock(own, arrival - travel) - dispersion(signal) * groupDelay));
    }

    private double zenithAngle(Ephemeris record) {
        return Vector3D.angle(
                receiver,
                Earth.vector(IcdAlgorithm.position(record.orbit(), TIME.secondsSince(NOON)))
                        .subtract(receiver));
    }

    private static double dispersion(Signal signal) {
        return Math.pow(MEGAHERTZ.get(Signal.E1B) / MEGAHERTZ.get(signal), 2);
    }

    private static Ephemeris record(int svid, Ephemeris.Message message) {
        double e5a = (svid % 5 - 2) * 4e-9;
        double e5b = (svid % 7 - 3) * 3e-9;
        boolean inav = message == Ephemeris.Message.INAV;
        Ephemeris.Status status = new Ephemeris.Status(
                Records.USUAL,
                inav ? Records.INAV_GOOD : Records.FNAV_GOOD,
                OptionalDouble.of(e5a),
                inav ? OptionalDouble.of(e5b) : OptionalDouble.empty());
        Ephemeris nominal = Records.nominal(svid, NOON, message, status);
        ClockModel clock = new ClockModel(
                NOON,
                nominal.clock().af0() + (inav ? e5b : e5a),
                nominal.clock().af1(),
                0);
        return new Ephemeris(nominal.satellite(), message, 1, nominal.orbit(), clock, status, nominal.origin());
    }
}
