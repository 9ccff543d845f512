package org.galnav.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.RecordSet;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.coding.Crc;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.simulator.transmit.SymbolTransmitter;

/** Three satellites of the transmitter's constellation on E1-B and E5a, with faults planted in the first. */
final class Scene {
    static final GstTime START = GstTime.ofCalendar(LocalDateTime.of(2026, 1, 1, 12, 0));
    static final Satellite FAULTY = new Satellite(1);
    static final List<MessageEncoder> FORMATS = List.of(new InavFormat(), new FnavFormat());
    static final Orbits ORBITS = new OrekitOrbits();
    static final BroadcastPlan PLAN = new SymbolTransmitter(new DefaultPipeline()).nominal();

    private final List<Sent> pages = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();

    /** {@code fault} gets the seconds since the start and the data, and gives what is sent instead; null for nothing. */
    Scene(int seconds, BiFunction<Integer, Broadcast, Broadcast> fault) {
        add("a", seconds, 3, fault);
    }

    Scene add(String source, int seconds, int satellites, BiFunction<Integer, Broadcast, Broadcast> fault) {
        for (int svid = 1; svid <= satellites; svid++) {
            for (MessageEncoder format : FORMATS) {
                Signal signal = format.signals().get(0);
                int step = (int) format.framing().pageSeconds();
                for (int second = signal.equals(Signal.E1B) ? 1 : 0; second < seconds; second += step) {
                    Broadcast data = svid == 1 ? fault.apply(second, nominal(svid, second)) : nominal(svid, second);
                    if (data != null) {
                        GstTime time = START.plusSeconds(second);
                        pages.add(new Sent(
                                Channel.of(source, new Satellite(svid), signal),
                                format,
                                format.encode(data, signal, time),
                                second));
                    }
                }
            }
        }
        return this;
    }

    static Broadcast nominal(int svid, int second) {
        GstTime from = START.plusSeconds(second / 600 * 600);
        return PLAN.at(new Satellite(svid), Ephemeris.Message.INAV, from, new TimeSpan(from, from.plusSeconds(30)));
    }

    static Broadcast with(Broadcast data, Orbit orbit, ClockModel clock, Ephemeris.Status status) {
        Ephemeris set = data.ephemeris();
        Ephemeris changed =
                new Ephemeris(set.satellite(), set.message(), set.iodNav(), orbit, clock, status, set.origin());
        return new Broadcast(changed, data.almanacs(), data.ionosphere(), data.utc(), data.gps(), data.leapSeconds());
    }

    Scene set(String key, String value) {
        settings.put(key, value);
        return this;
    }

    /** Changes the bits of the faulty satellite's E1-B pages between two seconds, and mends their CRC. */
    Scene change(int from, int to, UnaryOperator<Bits.Builder> change) {
        Crc crc = new Crc(FORMATS.get(0).framing().check());
        pages.replaceAll(page -> page.channel().id().equals("E01-e1b") && page.second() >= from && page.second() < to
                ? new Sent(
                        page.channel(),
                        page.format(),
                        crc.sealed(change.apply(page.bits().toBuilder()).build()),
                        page.second())
                : page);
        return this;
    }

    /** The events from files, which must also be those of a live run, and of one whose monitor is replaced all the time. */
    List<MonitorEvent> events() {
        List<MonitorEvent> recorded = run(false, 0);
        assertThat(run(true, 0))
                .map(Scene::essence)
                .containsExactlyInAnyOrderElementsOf(
                        recorded.stream().map(Scene::essence).toList());
        assertThat(run(true, 37)).isEqualTo(run(true, 0));
        return recorded.stream()
                .sorted(Comparator.comparing(MonitorEvent::time))
                .toList();
    }

    private static List<Object> essence(MonitorEvent event) {
        return List.of(event.alarm(), event.phase(), event.time(), event.value());
    }

    private List<MonitorEvent> run(boolean live, int pagesPerUpdate) {
        Monitor monitor = new Monitor(List.of(ORBITS));
        DefaultPipeline pipeline = new DefaultPipeline(List.of(), List.copyOf(FORMATS), List.of(), List.of(monitor));
        Session session = live ? pipeline.openLive(new DecodeListener() {}) : pipeline.open(new DecodeListener() {});
        session.process("monitor", settings);
        Map<String, Feed> feeds = new HashMap<>();
        int count = 0;
        for (Sent page :
                live ? pages.stream().sorted(Comparator.comparing(Sent::second)).toList() : pages) {
            feeds.computeIfAbsent(page.channel().source(), name -> session.feed(name, DecodeOptions.DEFAULT))
                    .page(page.channel(), page.format().name(), page.bits(), START.plusSeconds(page.second()));
            if (pagesPerUpdate > 0 && ++count % pagesPerUpdate == 0) {
                pipeline.removeProcessor(monitor);
                monitor = new Monitor(List.of(ORBITS));
                pipeline.addProcessor(monitor, Map.of());
            }
        }
        session.close();
        assertThat(session.processors()).noneMatch(ProcessorStatus::troubled);
        return RecordSet.of(session.records()).list(MonitorEvent.class);
    }

    private record Sent(Channel channel, MessageEncoder format, Bits bits, int second) {}
}
