package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** The state from a fixed set of records. Each satellite and each kind of system data is worked out when first asked for. */
final class RecordedState implements NavigationState {
    private static final double IONOSPHERE_LIFETIME = 2 * 86_400;
    private static final List<Object> KINDS =
            List.of(Ionosphere.class, TimeOffset.Scale.UTC, TimeOffset.Scale.GPS, LeapSecondNotice.class);

    /** By the satellite or the kind of system data that they are about. */
    private final Map<Object, List<NavRecord>> records = new HashMap<>();

    private final Map<Satellite, SatelliteHistory> satellites = new ConcurrentHashMap<>();
    private final Map<Object, SystemHistory> system = new ConcurrentHashMap<>();
    private final @Nullable GstTime end;

    RecordedState(Collection<? extends NavRecord> all) {
        long heard = Long.MIN_VALUE;
        long toe = Long.MIN_VALUE;
        for (NavRecord record : all) {
            Object subject = subject(record);
            if (subject != null) {
                records.computeIfAbsent(subject, first -> new ArrayList<>()).add(record);
                GstTime time = record instanceof Reception reception
                        ? reception.until()
                        : record.origin().time();
                heard = time == null ? heard : Math.max(heard, time.nanos());
                toe = record instanceof OrbitRecord orbit
                        ? Math.max(toe, orbit.orbit().toe().nanos())
                        : toe;
            }
        }
        long last = heard == Long.MIN_VALUE ? toe : heard;
        end = last == Long.MIN_VALUE ? null : new GstTime(last);
    }

    @Override
    public List<Satellite> satellites() {
        return records.keySet().stream()
                .filter(Satellite.class::isInstance)
                .map(Satellite.class::cast)
                .sorted()
                .toList();
    }

    @Override
    public Optional<GstTime> end() {
        return Optional.ofNullable(end);
    }

    @Override
    public SignalState signal(Satellite satellite, Signal signal, GstTime time) {
        for (OpenSignal open : OpenSignal.values()) {
            if (open.signal.equals(signal)) {
                return history(satellite).signal(open).at(time);
            }
        }
        return SignalState.UNKNOWN;
    }

    @Override
    public Optional<OrbitRecord> record(Satellite satellite, RecordChoice choice, GstTime time) {
        return history(satellite).record(choice, time);
    }

    @Override
    public List<TimeSpan> validities(Satellite satellite, OrbitSource source) {
        return history(satellite).validities(source);
    }

    @Override
    public List<Ephemeris> ephemerides() {
        return satellites().stream()
                .flatMap(satellite -> history(satellite).ephemerides().stream())
                .toList();
    }

    @Override
    public List<Conflict> conflicts() {
        return satellites().stream()
                .flatMap(satellite -> history(satellite).trust().conflicts().stream())
                .toList();
    }

    @Override
    public boolean trusted(Ephemeris set) {
        return history(set.satellite()).trust().trusts(set);
    }

    @Override
    public Optional<InForce<Ionosphere>> ionosphere(GstTime time) {
        return system(Ionosphere.class).at(Ionosphere.class, time);
    }

    @Override
    public Optional<InForce<TimeOffset>> timeOffset(TimeOffset.Scale scale, GstTime time) {
        return system(scale).at(TimeOffset.class, time);
    }

    @Override
    public Optional<InForce<LeapSecondNotice>> leapSecondNotice(GstTime time) {
        return system(LeapSecondNotice.class).at(LeapSecondNotice.class, time);
    }

    @Override
    public LeapSeconds leapSeconds() {
        List<LeapSecondNotice> notices = system(LeapSecondNotice.class).changes().stream()
                .map(LeapSecondNotice.class::cast)
                .filter(notice -> notice.origin().time() == null
                        || leapSecondNotice(notice.origin().time())
                                .filter(InForce::doubtful)
                                .isEmpty())
                .toList();
        return LeapTable.of(notices, end);
    }

    @Override
    public List<NavRecord> systemData() {
        return KINDS.stream().flatMap(kind -> system(kind).changes().stream()).toList();
    }

    private SatelliteHistory history(Satellite satellite) {
        return satellites.computeIfAbsent(
                satellite, first -> new SatelliteHistory(records.getOrDefault(satellite, List.of())));
    }

    private SystemHistory system(Object kind) {
        double lifetime = kind.equals(Ionosphere.class) ? IONOSPHERE_LIFETIME : Double.POSITIVE_INFINITY;
        return system.computeIfAbsent(
                kind, first -> new SystemHistory(records.getOrDefault(kind, List.of()), lifetime, end, this::history));
    }

    /** Null for a record that has no bearing on the state. */
    private static @Nullable Object subject(NavRecord record) {
        if (record instanceof Reception heard) {
            return heard.record() instanceof SatelliteStatus status ? status.satellite() : kind(heard.record());
        }
        if (record instanceof Authentication proof) {
            return proof.record() instanceof Ephemeris set ? set.satellite() : null;
        }
        if (record instanceof Conflict conflict) {
            return conflict.satellite();
        }
        return record instanceof OrbitRecord orbit ? orbit.satellite() : kind(record);
    }

    private static @Nullable Object kind(NavRecord record) {
        if (record instanceof TimeOffset offset) {
            return offset.scale();
        }
        return record instanceof Ionosphere || record instanceof LeapSecondNotice ? record.getClass() : null;
    }
}
