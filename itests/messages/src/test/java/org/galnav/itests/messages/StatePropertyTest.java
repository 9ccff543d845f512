package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.orbit.Usability;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.NavigationState;
import org.galnav.api.state.SignalState;

/** A random history is transmitted and decoded, and must give the state that was sent. */
class StatePropertyTest {
    /** Twenty minutes before a week ends. */
    private static final GstTime START = GstTime.ofWeek(1300, 603_600);

    private static final List<Signal> SIGNALS = List.of(Signal.E1B, Signal.E5A, Signal.E5B);
    private static final int SATELLITES = 4;
    private static final int STEPS = 14;

    /** Whole sub-frames of both messages, s. */
    private static final int STEP = 150;

    @Property(seed = "11", tries = 8, shrinking = ShrinkingMode.OFF)
    void theStateIsWhatWasSent(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Sending>> history = IntStream.rangeClosed(1, SATELLITES)
                .mapToObj(svid -> history(new Satellite(svid), random))
                .toList();
        List<Page> pages = history.stream()
                .flatMap(List::stream)
                .flatMap(Sending::pages)
                .sorted(Comparator.comparing(page -> page.start().from()))
                .toList();
        List<List<Page>> logs = logs(pages, random);

        List<NavRecord> whole = Sources.files(pages);
        List<NavRecord> pieces = Sources.files(logs, new Sources());

        check(history, whole, true);
        check(history, pieces, true);
        check(history, Sources.live(logs, random), true);
        check(history, fromSymbols(pages), true);
        check(history, Sources.throughRinex(whole), false);
        check(history, Sources.throughRinex(pieces), false);
    }

    private static void check(List<List<Sending>> history, List<NavRecord> records, boolean dummiesKept) {
        NavigationState state = NavigationState.of(records);
        assertThat(state.conflicts()).isEmpty();
        for (int step = 0; step < STEPS; step++) {
            GstTime time = START.plusSeconds(STEP * (step + 1) - 1);
            Map<Double, Integer> votes = new HashMap<>();
            for (List<Sending> own : history) {
                Sending sent = own.get(step);
                SIGNALS.forEach(signal -> check(sent, signal, state, time, dummiesKept));
                if (sent.dummy() == null && sent.set().health().healthy()) {
                    votes.merge(sent.ai0(), 1, Integer::sum);
                }
            }
            int cast = votes.values().stream().mapToInt(count -> count).sum();
            votes.forEach((ai0, count) -> {
                if (2 * count > cast) {
                    assertThat(state.ionosphere(time).orElseThrow().record().ai0())
                            .as("ai0 at %s", time)
                            .isEqualTo(ai0);
                    assertThat(state.timeOffset(TimeOffset.Scale.UTC, time)
                                    .orElseThrow()
                                    .record()
                                    .a0())
                            .as("A0 at %s", time)
                            .isCloseTo(ai0 * 0x1p-30, within(1e-15));
                }
            });
        }
    }

    private static void check(Sending sent, Signal signal, NavigationState state, GstTime time, boolean dummiesKept) {
        Satellite satellite = sent.set().satellite();
        String where = satellite + " " + signal + " at " + time;
        SignalState found = state.signal(satellite, signal, time);
        assertThat(found.dummy()).as(where).isEqualTo(dummiesKept && signal.equals(sent.dummy()));
        if (signal.equals(Signal.E5A) && signal.equals(sent.dummy())) {
            return;
        }
        Health health = sent.set().health();
        assertThat(found.flags())
                .as(where)
                .isEqualTo(List.of(health.e1b(), health.e5a(), health.e5b()).get(SIGNALS.indexOf(signal)));

        Ephemeris set =
                (Ephemeris) state.record(satellite, Sets.choice(signal), time).orElseThrow();
        boolean good = signal.equals(Signal.E5A)
                ? health.e5a().equals(Sets.OK)
                : health.e1b().equals(Sets.OK)
                        && health.e5b().equals(Sets.OK)
                        && !(dummiesKept
                                && sent.dummy() != null
                                && !sent.dummy().equals(Signal.E5A));
        assertThat(set.iodNav()).as(where).isEqualTo(sent.set().iodNav());
        assertThat(set.status().bgdE5a().getAsDouble())
                .as(where)
                .isCloseTo(sent.set().status().bgdE5a().getAsDouble(), within(1e-15));
        assertThat(Usability.of(set)).as(where).isEqualTo(good ? Usability.HEALTHY : Usability.UNHEALTHY);
    }

    /** Values come from a few, so that they often return. */
    private static List<Sending> history(Satellite satellite, Random random) {
        List<Sending> steps = new ArrayList<>();
        Health health = Sets.GOOD;
        double bgd = 0x1p-32;
        double ai0 = 100;
        for (int step = 0; step < STEPS; step++) {
            if (random.nextInt(3) == 0) {
                health = random.nextInt(3) > 0 ? Sets.GOOD : new Health(flags(random), flags(random), flags(random));
            }
            bgd = random.nextInt(4) == 0 ? random.nextInt(3) * 0x1p-32 : bgd;
            ai0 = random.nextInt(4) == 0 ? 100 + random.nextInt(2) : ai0;
            Ephemeris set =
                    Pages.ephemeris(satellite, 40 + step / 4, START.plusSeconds(step / 4 * 4 * STEP), 1 + step / 4);
            Signal dummy = step > 0 && random.nextInt(6) == 0 ? SIGNALS.get(random.nextInt(3)) : null;
            steps.add(new Sending(
                    START.plusSeconds(step * STEP),
                    Sets.with(set, set.status().sisa(), health, bgd),
                    health.healthy() ? ai0 : 7,
                    dummy));
        }
        return steps;
    }

    private static SignalHealth flags(Random random) {
        return random.nextBoolean() ? Sets.OK : SignalHealth.of(random.nextInt(4), random.nextInt(2));
    }

    /** Pieces that cover everything, and some more that repeat parts of it, in any order. */
    private static List<List<Page>> logs(List<Page> pages, Random random) {
        List<List<Page>> logs = new ArrayList<>();
        for (int from = 0; from < pages.size(); ) {
            int to = Math.min(pages.size(), from + 700 + random.nextInt(pages.size() / 2));
            logs.add(pages.subList(from, to));
            from = to;
        }
        for (int more = random.nextInt(3); more > 0; more--) {
            int from = random.nextInt(pages.size());
            logs.add(pages.subList(from, from + random.nextInt(pages.size() - from + 1)));
        }
        Collections.shuffle(logs, random);
        return logs;
    }

    private static List<NavRecord> fromSymbols(List<Page> pages) {
        Session session = Run.PIPELINE.open(new Sources());
        Feed feed = session.feed("test", DecodeOptions.DEFAULT);
        pages.stream()
                .collect(Collectors.groupingBy(Page::channel, LinkedHashMap::new, Collectors.toList()))
                .forEach((channel, own) -> {
                    byte[] symbols = Pages.symbols(own);
                    feed.symbols(channel, symbols, 0, symbols.length);
                });
        session.close();
        return session.records();
    }

    /** One step of one satellite; {@code dummy} is the signal that carries dummy pages, or null. */
    private record Sending(GstTime start, Ephemeris set, double ai0, Signal dummy) {
        Stream<Page> pages() {
            Broadcast data = new Broadcast(
                    set,
                    Map.of(),
                    new Ionosphere(ai0, 0, 0, 0, set.origin()),
                    new TimeOffset(TimeOffset.Scale.UTC, GstTime.ofWeek(1300, 518_400), ai0 * 0x1p-30, 0, set.origin()),
                    null,
                    null);
            return SIGNALS.stream().flatMap(signal -> {
                List<Page> pages = Pages.sent(data, signal, start, STEP);
                return (signal.equals(dummy) ? Sets.dummies(pages) : pages).stream();
            });
        }
    }
}
