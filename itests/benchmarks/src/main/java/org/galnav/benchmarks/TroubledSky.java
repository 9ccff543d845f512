package org.galnav.benchmarks;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.simulator.transmit.SymbolTransmitter;

/** The pages of the nominal constellation on E1-B and E5a. One satellite after another is flagged for ten minutes. */
final class TroubledSky {
    /** A set is sent for this long, s. */
    static final int SET_SECONDS = 600;

    private static final Set<Integer> SET_SECONDS_OF_SUBFRAME = Set.of(1, 3, 11, 13, 21, 23);
    private static final GstTime START = GstTime.ofCalendar(LocalDateTime.of(2026, 1, 1, 0, 0));

    final List<MessageEncoder> formats = List.of(new InavFormat(), new FnavFormat());

    private final BroadcastPlan plan = new SymbolTransmitter(new DefaultPipeline()).nominal();
    private final List<Broadcast> onAir = new ArrayList<>();

    /** The I/NAV pages that carry a set or its parity are the same each minute, and cost most to encode. */
    private final Map<Integer, Bits> repeated = new HashMap<>();

    /** Pushes the pages that start in one second. Seconds must come in order, from 0. */
    void send(int second, Feed feed) {
        GstTime time = START.plusSeconds(second);
        if (second % SET_SECONDS == 0) {
            onAir.clear();
            repeated.clear();
            plan.satellites()
                    .forEach(satellite -> onAir.add(plan.at(
                            satellite, Ephemeris.Message.INAV, time, new TimeSpan(time, time.plusSeconds(30)))));
            int faulty = second / SET_SECONDS % onAir.size();
            onAir.set(faulty, flagged(onAir.get(faulty)));
        }
        if (second % 2 == 1 || second % 10 == 0) {
            MessageEncoder format = formats.get(second % 2 == 1 ? 0 : 1);
            Signal signal = format.signals().get(0);
            for (Broadcast data : onAir) {
                Satellite satellite = data.ephemeris().satellite();
                int place = satellite.svid() * 60 + second % 60;
                Bits page = signal.equals(Signal.E1B) && SET_SECONDS_OF_SUBFRAME.contains(second % 30)
                        ? repeated.computeIfAbsent(place, first -> format.encode(data, signal, time))
                        : format.encode(data, signal, time);
                feed.page(Channel.of("sky", satellite, signal), format.name(), page, time);
            }
        }
    }

    private static Broadcast flagged(Broadcast data) {
        Ephemeris set = data.ephemeris();
        Ephemeris.Status status = new Ephemeris.Status(
                set.status().sisa(),
                Health.ofBits(Health.MAX_BITS),
                set.status().bgdE5a(),
                set.status().bgdE5b());
        Ephemeris changed = new Ephemeris(
                set.satellite(), set.message(), set.iodNav(), set.orbit(), set.clock(), status, set.origin());
        return new Broadcast(changed, data.almanacs(), data.ionosphere(), data.utc(), data.gps(), data.leapSeconds());
    }
}
