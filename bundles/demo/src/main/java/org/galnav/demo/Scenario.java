package org.galnav.demo;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.InputSink;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sky;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.simulation.BroadcastPlan;

/** The nominal constellation as two receivers hear it, with a fault in each of the satellites that stand highest. */
final class Scenario {
    /** Long enough for an ephemeris to grow old. */
    static final int PAST_SECONDS = 132 * 60;

    static final int SUBFRAME_SECONDS = 30;
    static final String NEAR = "simulated rooftop";
    static final String FAR = "simulated antipodes";

    /** Galileo changes its sets this often, s. Faults of a set begin and end with one. */
    private static final int SET_SECONDS = 600;

    /** The middle of the time in which the faults are to be heard. */
    private static final int RANKED_SECONDS_AGO = 1800;

    private static final int MASK_DEGREES = 5;
    private static final Set<String> FORMATS = Set.of("inav", "fnav");

    private final BroadcastPlan plan;
    private final List<MessageEncoder> encoders;
    private final Orbits orbits;
    private final Receiver near;
    private final Receiver far;
    private final Map<Satellite, Fault> faults = new HashMap<>();
    private final Map<Satellite, Broadcast> onAir = new HashMap<>();

    Scenario(BroadcastPlan plan, Orbits orbits, Geodetic site, List<MessageFormat> formats) {
        this.plan = plan;
        this.orbits = orbits;
        encoders = formats.stream()
                .filter(format -> FORMATS.contains(format.name()))
                .map(MessageEncoder.class::cast)
                .toList();
        near = new Receiver(NEAR, site);
        double opposite = site.longitudeDegrees() - Math.copySign(180, site.longitudeDegrees());
        far = new Receiver(FAR, new Geodetic(-site.latitudeDegrees(), opposite, 0));
        GstTime then = plan.start().plusSeconds(PAST_SECONDS - RANKED_SECONDS_AGO);
        Iterator<Fault> unused = List.of(Fault.values()).iterator();
        orbits.sky(constellation(then), site, MASK_DEGREES).view(then).looks().stream()
                .sorted(Comparator.comparing(Sky.Look::elevationDegrees).reversed())
                .limit(Fault.values().length)
                .forEach(look -> faults.put(look.state().satellite(), unused.next()));
    }

    /** Gives the receivers' feeds what starts in one second since the beginning. */
    void send(int second, InputSink nearSink, InputSink farSink) {
        GstTime time = plan.start().plusSeconds(second);
        if (second % SUBFRAME_SECONDS == 0) {
            onAir.clear();
            plan.satellites()
                    .forEach(satellite -> broadcast(satellite, second).ifPresent(data -> onAir.put(satellite, data)));
            Constellation all = orbits.constellation(
                    onAir.values().stream().map(Broadcast::ephemeris).toList(), RecordChoice.ANY);
            near.track(orbits.sky(all, near.site, MASK_DEGREES).view(time), nearSink);
            far.track(orbits.sky(all, far.site, MASK_DEGREES).view(time), farSink);
        }
        for (MessageEncoder encoder : encoders) {
            near.receive(encoder, onAir, time, nearSink);
            far.receive(encoder, onAir, time, farSink);
        }
    }

    private Optional<Broadcast> broadcast(Satellite satellite, int second) {
        Broadcast data = nominal(satellite, plan.start().plusSeconds(second));
        Fault fault = faults.get(satellite);
        if (fault == null || second < begin(fault, fault.fromMinute) || second >= begin(fault, fault.toMinute)) {
            return Optional.of(data);
        }
        Ephemeris set = fault == Fault.NO_UPLINK
                ? nominal(satellite, plan.start().plusSeconds((double) begin(fault, fault.fromMinute)))
                        .ephemeris()
                : fault.spoil(data.ephemeris());
        return fault == Fault.SILENCE
                ? Optional.empty()
                : Optional.of(new Broadcast(
                        set, data.almanacs(), data.ionosphere(), data.utc(), data.gps(), data.leapSeconds()));
    }

    private static long begin(Fault fault, int minute) {
        long second = PAST_SECONDS + TimeUnit.MINUTES.toSeconds(minute);
        boolean anyTime = fault == Fault.SILENCE || fault == Fault.OUT_OF_SERVICE || fault == Fault.LATER_WARNING;
        return anyTime ? second : second / SET_SECONDS * SET_SECONDS;
    }

    private Broadcast nominal(Satellite satellite, GstTime time) {
        return plan.at(satellite, Ephemeris.Message.INAV, time, TimeSpan.at(time));
    }

    private Constellation constellation(GstTime time) {
        return orbits.constellation(
                plan.satellites().stream()
                        .map(satellite -> nominal(satellite, time).ephemeris())
                        .toList(),
                RecordChoice.ANY);
    }
}
