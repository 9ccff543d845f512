package org.galnav.pipeline.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.galnav.api.GstTime;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.TimeOffset;
import org.galnav.pipeline.run.SourceLog;

/**
 * What one source's receiver decoded for itself. Pages are the better witness, since their CRC can be checked: once they have
 * given an ephemeris, these records are only compared with theirs. Otherwise these are the source's records.
 */
public final class ReceiverRecords {
    private static final int MOST_WAITING = 20_000;

    /** A live source has no end to wait for. */
    private static final long LIVE_WAIT_NANOS = TimeUnit.SECONDS.toNanos(3);

    /** The pages of a set may take a sub-frame longer to give it than the receiver did. */
    private static final long LIVE_COMPARISON_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final Supplier<List<NavRecord>> fromPages;
    private final BooleanSupplier pagesGaveSet;
    private final Consumer<NavRecord> taker;
    private final SourceLog log;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    public ReceiverRecords(
            Supplier<List<NavRecord>> fromPages,
            BooleanSupplier pagesGaveSet,
            Consumer<NavRecord> taker,
            SourceLog log) {
        this.fromPages = fromPages;
        this.pagesGaveSet = pagesGaveSet;
        this.taker = taker;
        this.log = log;
    }

    public void add(NavRecord record, String advice) {
        waiting.add(new Waiting(record, advice, System.nanoTime()));
        if (waiting.size() >= MOST_WAITING) {
            settle();
        }
    }

    /** For a live source: settles what has waited long enough, in batches. */
    public void catchUp() {
        long wait = pagesGaveSet.getAsBoolean() ? LIVE_COMPARISON_NANOS : LIVE_WAIT_NANOS;
        if (!waiting.isEmpty() && waiting.element().age() > wait) {
            settle(wait / 2);
        }
    }

    public void settle() {
        settle(0);
    }

    private void settle(long leastAge) {
        Map<Object, List<NavRecord>> bySubject = new HashMap<>();
        boolean compare = !waiting.isEmpty() && pagesGaveSet.getAsBoolean();
        if (compare) {
            fromPages.get().stream()
                    .filter(bearingOnWaiting())
                    .forEach(record -> bySubject
                            .computeIfAbsent(subject(content(record)), first -> new ArrayList<>())
                            .add(record));
        }
        while (!waiting.isEmpty() && waiting.element().age() >= leastAge) {
            Waiting next = waiting.remove();
            if (compare) {
                compare(next, bySubject.getOrDefault(subject(next.record), List.of()));
            } else {
                taker.accept(next.record);
            }
        }
    }

    /** A quick test, since a run of many files has far more records than bear on one of them. */
    private Predicate<NavRecord> bearingOnWaiting() {
        Set<GstTime> toes = new HashSet<>();
        Map<Class<?>, Set<Object>> keys = new HashMap<>();
        NavigableSet<GstTime> times = new TreeSet<>();
        for (Waiting own : waiting) {
            if (own.record instanceof OrbitRecord orbit) {
                toes.add(orbit.orbit().toe());
            } else {
                keys.computeIfAbsent(own.record.getClass(), first -> new HashSet<>())
                        .add(own.record.key());
                Optional.ofNullable(own.record.origin().time()).ifPresent(times::add);
            }
        }
        return other -> {
            NavRecord content = content(other);
            if (content instanceof OrbitRecord orbit) {
                return toes.contains(orbit.orbit().toe());
            }
            Set<Object> ofType = keys.get(content.getClass());
            return ofType != null
                    && ((other instanceof Reception heard
                                    && !times.subSet(
                                                    heard.span().from(),
                                                    true,
                                                    heard.span().to(),
                                                    true)
                                            .isEmpty())
                            || ofType.contains(content.key()));
        };
    }

    private void compare(Waiting own, List<NavRecord> others) {
        NavRecord record = own.record;
        if (others.stream().anyMatch(other -> agree(record, content(other)))) {
            log.skipped("receiver's own record that agrees with the pages", 1);
        } else if (others.stream().anyMatch(other -> other instanceof OrbitRecord || heardAlong(other, record))) {
            String which = record instanceof OrbitRecord orbit
                    ? " of " + orbit.satellite() + " for " + orbit.orbit().toe()
                    : " at " + record.origin().time();
            log.problem(
                    "satellite " + record.origin().sender(),
                    "the receiver's own " + record.getClass().getSimpleName() + which
                            + " differs from what the pages give, and is not used");
        } else {
            log.skipped("receiver's own record that the pages do not give; " + own.advice, 1);
        }
    }

    /** A set's health may be unknown to either side. */
    private static boolean agree(NavRecord own, NavRecord other) {
        return own.key().equals(other.key())
                || (own instanceof Ephemeris set
                        && other instanceof Ephemeris rival
                        && !(set.health().known() && rival.health().known())
                        && set.identity().equals(rival.identity()));
    }

    /** System data names no issue, so it can differ only from what its sender was heard to send at that time. */
    private static boolean heardAlong(NavRecord other, NavRecord own) {
        GstTime time = own.origin().time();
        return time != null
                && other instanceof Reception heard
                && Objects.equals(heard.origin().sender(), own.origin().sender())
                && heard.span().contains(time);
    }

    private static NavRecord content(NavRecord record) {
        return record instanceof Reception heard ? heard.record() : record;
    }

    /** Equal for two records that ought to be the same. */
    private static Object subject(NavRecord record) {
        if (record instanceof Ephemeris set) {
            return List.of(
                    set.satellite(), set.message(), set.iodNav(), set.orbit().toe());
        }
        if (record instanceof Almanac almanac) {
            boolean inav = almanac.health().e5a().equals(SignalHealth.UNKNOWN);
            return List.of(
                    almanac.satellite(), inav, almanac.iodA(), almanac.orbit().toe());
        }
        return record instanceof TimeOffset offset ? offset.scale() : record.getClass();
    }

    private record Waiting(NavRecord record, String advice, long since) {
        long age() {
            return System.nanoTime() - since;
        }
    }
}
