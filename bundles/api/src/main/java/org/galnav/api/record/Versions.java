package org.galnav.api.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.galnav.api.GstTime;
import org.jspecify.annotations.Nullable;

/**
 * The times at which one set or almanac was heard, each with the status that it had then. A version is a run of equal
 * ones, so a warning that returns is a version of its own, and two receivers that hear one change make one change.
 */
final class Versions {
    /** Repeats are kept up to this many in all, since a file that comes later may show a change between two of them. */
    private static final int MAX_REPEATS = 12;

    private static final int MAX_KEPT = 256;

    /** Of two that were sent at once, the one with more warnings counts as the later. */
    private static final Comparator<OrbitRecord> AS_SENT = Comparator.comparing(
                    (OrbitRecord record) -> record.origin().time(), Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparingInt(record -> record.health().bits())
            .thenComparing(record -> record instanceof Ephemeris set
                    ? Resolution.of(set.status()).toString()
                    : "");

    private final List<OrbitRecord> heard = new ArrayList<>(1);

    /** What the versions of one record share; null for a type that has none. */
    static @Nullable Object subject(NavRecord record) {
        if (record instanceof Ephemeris set) {
            return set.identity();
        }
        return record instanceof Almanac almanac ? almanac.identity() : null;
    }

    /** Returns whether this makes a new version. */
    boolean add(OrbitRecord record) {
        if (mergeWithRepeat(record)
                || (!record.health().known()
                        && heard.stream().anyMatch(other -> other.health().known()))) {
            return false;
        }
        boolean supersedes = record.health().known()
                && heard.removeIf(other -> !other.health().known());
        int at = heard.size();
        while (at > 0 && AS_SENT.compare(heard.get(at - 1), record) > 0) {
            at--;
        }
        boolean repeats =
                (at > 0 && alike(heard.get(at - 1), record)) || (at < heard.size() && alike(heard.get(at), record));
        heard.add(at, record);
        if (heard.size() > MAX_REPEATS) {
            thin();
        }
        return supersedes || !repeats;
    }

    /** Each version as it was first sent, in order. */
    List<NavRecord> list() {
        List<NavRecord> versions = new ArrayList<>(1);
        for (int i = 0; i < heard.size(); i++) {
            boolean repeats = i > 0 && alike(heard.get(i - 1), heard.get(i));
            versions.add(repeats ? versions.remove(versions.size() - 1).merge(heard.get(i)) : heard.get(i));
        }
        return versions;
    }

    /** Removes versions, and returns whether none is left. */
    boolean removeIf(Predicate<? super NavRecord> condition) {
        List<NavRecord> left = list();
        if (left.removeIf(condition)) {
            heard.clear();
            left.forEach(version -> heard.add((OrbitRecord) version));
        }
        return heard.isEmpty();
    }

    /** One that is not dated says nothing that a dated one with its status does not. */
    private boolean mergeWithRepeat(OrbitRecord record) {
        GstTime time = record.origin().time();
        for (int i = 0; i < heard.size(); i++) {
            OrbitRecord other = heard.get(i);
            GstTime otherTime = other.origin().time();
            if ((time == null || otherTime == null || time.nanos() == otherTime.nanos()) && alike(other, record)) {
                heard.set(i, (OrbitRecord) other.merge(record));
                if (otherTime == null) {
                    heard.sort(AS_SENT);
                }
                return true;
            }
        }
        return false;
    }

    /** Forgets the latest repeat that lies between two others, or else the oldest version. */
    private void thin() {
        for (int i = heard.size() - 2; i > 0; i--) {
            if (alike(heard.get(i - 1), heard.get(i)) && alike(heard.get(i), heard.get(i + 1))) {
                heard.set(i - 1, (OrbitRecord) heard.get(i - 1).merge(heard.remove(i)));
                return;
            }
        }
        if (heard.size() > MAX_KEPT) {
            heard.remove(0);
        }
    }

    private static boolean alike(OrbitRecord one, OrbitRecord other) {
        return one.health().equals(other.health())
                && (!(one instanceof Ephemeris first && other instanceof Ephemeris second)
                        || Resolution.of(first.status()).equals(Resolution.of(second.status())));
    }
}
