package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Reception;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** One kind of system data. An unhealthy satellite's counts only where there is no other (SDD 2.4.1.1). */
final class SystemHistory {
    private static final double SECONDS_PER_DAY = 86_400;

    private final double lifetime;
    private final Poll healthy;
    private final Poll unhealthy;
    private final @Nullable NavRecord undated;
    private final NavigableSet<GstTime> moments = new TreeSet<>();
    private final NavigableMap<GstTime, NavRecord> changes = new TreeMap<>();

    /** The records are of one kind, bare or within receptions; one is in force for {@code lifetime} seconds at most. */
    SystemHistory(
            List<NavRecord> records,
            double lifetime,
            @Nullable GstTime end,
            Function<Satellite, SatelliteHistory> satellites) {
        this.lifetime = lifetime;
        List<Poll.Vote> good = new ArrayList<>();
        List<Poll.Vote> bad = new ArrayList<>();
        for (Poll.Vote vote : votes(records, end)) {
            Satellite sender = vote.record().origin().sender();
            SatelliteHistory history = sender == null ? null : satellites.apply(sender);
            for (TimeSpan part : history == null
                    ? List.of(vote.span())
                    : history.parts(vote.span(), Stream.of(OpenSignal.values()))) {
                (history != null && history.hasWarning(part.from()) ? bad : good)
                        .add(new Poll.Vote(vote.record(), vote.value(), part, vote.lasting()));
                Stream.of(part.from(), part.to().plusSeconds(1), part.to().plusSeconds(Poll.SLACK + 1))
                        .map(SystemHistory::nextWholeSecond)
                        .forEach(moments::add);
            }
        }
        healthy = new Poll(good, (vote, time) -> {
            Satellite sender = vote.record().origin().sender();
            return sender == null || !satellites.apply(sender).hasWarning(time);
        });
        unhealthy = new Poll(bad, (vote, time) -> true);
        undated = records.stream()
                .filter(record -> time(record, end) == null)
                .max(Comparator.<NavRecord>comparingInt(record -> record instanceof LeapSecondNotice notice
                                ? 2 * notice.seconds() + (notice.leap() == null ? 0 : 1)
                                : 0)
                        .thenComparing(record -> record.key().toString()))
                .orElse(null);
    }

    <T extends NavRecord> Optional<InForce<T>> at(Class<T> type, GstTime time) {
        Poll.Vote vote = healthy.near(time, lifetime);
        if (vote == null && undated != null) {
            return Optional.of(new InForce<>(type.cast(undated), false));
        }
        boolean doubtful = vote == null;
        return Optional.ofNullable(doubtful ? unhealthy.near(time, lifetime) : vote)
                .map(winner -> new InForce<>(type.cast(sinceChange(winner, time)), doubtful));
    }

    /** Each record that came into force, dated by when it did. One that is not dated comes first. */
    synchronized List<NavRecord> changes() {
        findChanges();
        return Stream.concat(Stream.ofNullable(undated), changes.values().stream())
                .toList();
    }

    private void findChanges() {
        while (!moments.isEmpty()) {
            noteChange(Objects.requireNonNull(moments.pollFirst()));
        }
    }

    /** An ionosphere has no reference time, so it is dated by when it came into force, wherever a log was cut. */
    private synchronized NavRecord sinceChange(Poll.Vote winner, GstTime time) {
        if (!(winner.record() instanceof Ionosphere)) {
            return winner.record();
        }
        findChanges();
        Map.Entry<GstTime, NavRecord> change = changes.floorEntry(time);
        return change != null && value(change.getValue()).equals(winner.value()) ? change.getValue() : winner.record();
    }

    private void noteChange(GstTime time) {
        Poll.Vote vote = healthy.near(time, lifetime);
        vote = vote == null && undated == null ? unhealthy.near(time, lifetime) : vote;
        if (vote == null || vote.began().isAfter(time)) {
            return;
        }
        NavRecord last = changes.isEmpty() ? undated : changes.lastEntry().getValue();
        NavRecord record = dated(vote.record(), time);
        // The ionosphere counts anew on each day on which it is heard.
        if (last == null
                || !vote.value().equals(value(last))
                || (vote.span().contains(time) && !record.key().equals(last.key()))) {
            changes.put(time, record);
        }
    }

    /** A bare record adds nothing where receptions tell of its value. */
    private static List<Poll.Vote> votes(List<NavRecord> records, @Nullable GstTime end) {
        List<Poll.Vote> votes = new ArrayList<>();
        Set<List<Object>> received = new HashSet<>();
        for (NavRecord record : records) {
            if (record instanceof Reception heard) {
                votes.add(new Poll.Vote(
                        heard.record(),
                        value(heard.record()),
                        heard.span(),
                        !heard.origin().signals().isEmpty()));
                received.add(List.of(value(heard.record()), heard.origin().format()));
            }
        }
        for (NavRecord record : records) {
            GstTime time = time(record, end);
            if (time != null
                    && !(record instanceof Reception)
                    && (record.origin().signals().isEmpty()
                            || !received.contains(
                                    List.of(value(record), record.origin().format())))) {
                votes.add(new Poll.Vote(record, value(record), TimeSpan.at(time), false));
            }
        }
        return votes;
    }

    /** Files date changes to the second, so no two may fall within one. */
    private static GstTime nextWholeSecond(GstTime time) {
        GstTime nearest = time.roundedToSecond();
        return nearest.isBefore(time) ? nearest.plusSeconds(1) : nearest;
    }

    private static Object value(NavRecord record) {
        return record instanceof Ionosphere values
                ? List.of(values.ai0(), values.ai1(), values.ai2(), values.stormFlags())
                : record.key();
    }

    /** A header does not say when an offset was sent: at its reference time, or on the day before if that is yet to come. */
    private static @Nullable GstTime time(NavRecord record, @Nullable GstTime end) {
        if (record.origin().time() != null || !(record instanceof TimeOffset offset)) {
            return record.origin().time();
        }
        GstTime reference = offset.reference();
        return end == null || !reference.isAfter(end)
                ? reference
                : Collections.min(List.of(end, reference.plusSeconds(-SECONDS_PER_DAY)));
    }

    private static NavRecord dated(NavRecord record, GstTime time) {
        if (record.origin().time() == null) {
            return record;
        }
        Origin origin = Sent.at(record.origin(), time);
        if (record instanceof Ionosphere values) {
            return new Ionosphere(values.ai0(), values.ai1(), values.ai2(), values.stormFlags(), origin);
        }
        if (record instanceof TimeOffset offset) {
            return new TimeOffset(offset.scale(), offset.reference(), offset.a0(), offset.a1(), origin);
        }
        LeapSecondNotice notice = (LeapSecondNotice) record;
        return new LeapSecondNotice(notice.seconds(), notice.leap(), origin);
    }
}
