package org.galnav.demo;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.input.InputSink;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Sky;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;

/** A receiver whose signals are weaker, and whose pages fail more often, the lower a satellite stands. */
final class Receiver {
    private static final double HORIZON_DBHZ = 33;
    private static final double ZENITH_GAIN_DB = 15;

    /** The share of pages that fail falls by e with each such step of elevation, from 1 at the horizon. */
    private static final double FADING_DEGREES = 3;

    private final String name;
    final Geodetic site;

    private final Random random = new Random(1);
    private List<Sky.Look> tracked = List.of();

    Receiver(String name, Geodetic site) {
        this.name = name;
        this.site = site;
    }

    void track(Sky.View view, InputSink sink) {
        tracked = view.looks();
        sink.measurements(new MeasurementEpoch(
                name, view.time(), tracked.stream().map(this::measure).toList()));
    }

    /** The pages of a format's first signal that start at a time. */
    void receive(MessageEncoder format, Map<Satellite, Broadcast> onAir, GstTime time, InputSink sink) {
        Signal signal = format.signals().get(0);
        if ((time.secondsOfWeek() - format.frameLayout(signal).orElseThrow().startSecond())
                        % format.framing().pageSeconds()
                != 0) {
            return;
        }
        for (Sky.Look look : tracked) {
            Satellite satellite = look.state().satellite();
            Bits page = format.encode(Objects.requireNonNull(onAir.get(satellite)), signal, time);
            boolean fails = random.nextDouble() < Math.exp(-look.elevationDegrees() / FADING_DEGREES);
            sink.page(Channel.of(name, satellite, signal), format.name(), fails ? damaged(page) : page, time);
        }
    }

    private MeasurementEpoch.Measurement measure(Sky.Look look) {
        double cn0 =
                HORIZON_DBHZ + ZENITH_GAIN_DB * Math.sin(Math.toRadians(look.elevationDegrees())) + random.nextDouble();
        return new MeasurementEpoch.Measurement(
                look.state().satellite(), Signal.E1B, OptionalDouble.empty(), OptionalDouble.of(Math.rint(cn0)));
    }

    private static Bits damaged(Bits page) {
        int bit = Byte.SIZE * 2;
        return page.toBuilder().put(bit, 1, page.get(bit) ? 0 : 1).build();
    }
}
