package org.galnav.orbit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.state.NavigationState;

/** A constellation whose choice of records includes {@link OrbitSource#HAS}. */
final class CorrectedConstellation implements Constellation {
    private final List<OrbitSource> sources;
    private final CorrectedSets corrected;
    private final RecordConstellation broadcast;
    private final List<Satellite> satellites;

    CorrectedConstellation(Collection<? extends NavRecord> records, RecordChoice choice, Earth earth) {
        NavigationState state = RecordConstellation.stateOf(records);
        sources = choice.sources();
        corrected = new CorrectedSets(records, state);
        broadcast = new RecordConstellation(state, choice, earth);
        satellites = new RecordConstellation(state, choice.preferring(OrbitSource.INAV), earth).satellites();
    }

    @Override
    public List<Satellite> satellites() {
        return satellites;
    }

    @Override
    public List<TimeSpan> coverage(Satellite satellite, TimeSpan within) {
        NavigableSet<Long> probes = new TreeSet<>();
        Stream.concat(
                        corrected.changes(within).stream(),
                        broadcast.coverage(satellite, within).stream()
                                .flatMap(span -> Stream.of(span.from(), span.to())))
                .flatMap(time -> Stream.of(time.nanos() - 1, time.nanos(), time.nanos() + 1))
                .filter(nanos -> within.contains(new GstTime(nanos)))
                .forEach(probes::add);
        List<TimeSpan> parts = new ArrayList<>();
        GstTime from = covers(satellite, probes.first()) ? within.from() : null;
        long previous = probes.first();
        for (long probe : probes) {
            if (covers(satellite, probe) != (from != null)) {
                long change = change(satellite, previous, probe);
                if (from != null) {
                    parts.add(new TimeSpan(from, new GstTime(change - 1)));
                }
                from = from == null ? new GstTime(change) : null;
            }
            previous = probe;
        }
        if (from != null) {
            parts.add(new TimeSpan(from, within.to()));
        }
        return parts;
    }

    /** The service's "do not use" bars the broadcast records too. */
    @Override
    public Optional<OrbitRecord> record(Satellite satellite, GstTime time) {
        CorrectedSets.Outcome outcome = corrected.at(satellite, time);
        if (outcome.lack() == HasOffer.Lack.DO_NOT_USE) {
            return Optional.empty();
        }
        return Stream.concat(Stream.ofNullable(outcome.record()), broadcast.record(satellite, time).stream())
                .min(Comparator.comparingInt(record -> sources.indexOf(OrbitSource.of(record))));
    }

    @Override
    public Optional<SatelliteState> state(Satellite satellite, GstTime time) {
        return record(satellite, time)
                .map(record -> broadcast.trajectory(record).at(time));
    }

    @Override
    public Optional<HasOffer.Lack> whyUncorrected(Satellite satellite, GstTime time) {
        return Optional.ofNullable(corrected.at(satellite, time).lack());
    }

    /** The first instant that is as {@code after} is. Health can change, and a set expire, between two messages. */
    private long change(Satellite satellite, long before, long after) {
        if (after - before == 1) {
            return after;
        }
        long middle = before + (after - before) / 2;
        return covers(satellite, middle) == covers(satellite, after)
                ? change(satellite, before, middle)
                : change(satellite, middle, after);
    }

    private boolean covers(Satellite satellite, long nanos) {
        return record(satellite, new GstTime(nanos)).isPresent();
    }
}
