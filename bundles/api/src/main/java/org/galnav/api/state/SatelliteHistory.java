package org.galnav.api.state;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Usability;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;

/** All that is known of one satellite. */
final class SatelliteHistory {
    private final Trust trust;
    private final List<Ephemeris> versions = new ArrayList<>();
    private final Map<OpenSignal, SignalHistory> signals = new EnumMap<>(OpenSignal.class);
    private final Map<OrbitSource, SetsOnAir> onAir = new EnumMap<>(OrbitSource.class);
    private final Map<OrbitSource, Timeline> timelines = new EnumMap<>(OrbitSource.class);

    SatelliteHistory(List<NavRecord> records) {
        RecordSet distinct = RecordSet.of(records);
        List<Ephemeris> all = distinct.list(Ephemeris.class);
        List<Reception> statuses = distinct.list(Reception.class);
        trust = new Trust(all, records);
        List<Ephemeris> sets = all.stream().filter(set -> !trust.isRefuted(set)).toList();
        all.stream().filter(trust::isRefuted).forEach(versions::add);
        for (OpenSignal signal : OpenSignal.values()) {
            signals.put(signal, new SignalHistory(signal, statuses, sets));
        }
        for (Ephemeris.Message message : Ephemeris.Message.values()) {
            OrbitSource source = message == Ephemeris.Message.INAV ? OrbitSource.INAV : OrbitSource.FNAV;
            SetsOnAir sent = new SetsOnAir(
                    source,
                    sets.stream().filter(set -> set.message() == message).toList(),
                    statuses.stream()
                            .filter(heard -> ((SatelliteStatus) heard.record()).message() == message)
                            .toList());
            onAir.put(source, sent);
            versions.addAll(sent.versions());
            timelines.put(source, new Timeline(source, sent.versions().stream()));
        }
        List<OrbitRecord> orbits = distinct.list(OrbitRecord.class);
        for (OrbitSource source : OrbitSource.values()) {
            timelines.computeIfAbsent(
                    source,
                    other -> new Timeline(source, orbits.stream().filter(record -> OrbitSource.of(record) == source)));
        }
    }

    Trust trust() {
        return trust;
    }

    SignalHistory signal(OpenSignal signal) {
        return Objects.requireNonNull(signals.get(signal));
    }

    boolean hasWarning(GstTime time) {
        return signals.values().stream().anyMatch(signal -> signal.at(time).warning());
    }

    List<Ephemeris> ephemerides() {
        return versions.stream()
                .sorted(Sent.ORDER)
                .map(set -> with(set, set.status().sisa(), guarded(set, set.health())))
                .toList();
    }

    /** Reduced ephemerides are cut where they are under a warning. */
    List<TimeSpan> validities(OrbitSource source) {
        List<TimeSpan> spans = timeline(source).validities();
        return source != OrbitSource.REDUCED
                ? spans
                : spans.stream()
                        .flatMap(span -> parts(span, Stream.of(OpenSignal.E1B, OpenSignal.E5B)).stream())
                        .filter(part -> allowsReduced(part.from()))
                        .toList();
    }

    /** A span, cut wherever the state of one of some signals may change. */
    List<TimeSpan> parts(TimeSpan span, Stream<OpenSignal> of) {
        List<TimeSpan> parts = new ArrayList<>();
        GstTime from = span.from();
        for (GstTime change : of.flatMap(signal -> signal(signal).changes(span))
                .distinct()
                .sorted()
                .toList()) {
            parts.add(new TimeSpan(from, new GstTime(change.nanos() - 1)));
            from = change;
        }
        parts.add(new TimeSpan(from, span.to()));
        return parts;
    }

    Optional<OrbitRecord> record(RecordChoice choice, GstTime time) {
        for (OrbitSource source : choice.sources()) {
            OrbitRecord record = timeline(source).valid(time);
            if (record != null && (source != OrbitSource.REDUCED || allowsReduced(time))) {
                return Optional.of(inForce(record, time));
            }
        }
        return !choice.extrapolate()
                ? Optional.empty()
                : choice.sources().stream()
                        .filter(source -> source != OrbitSource.REDUCED || allowsReduced(time))
                        .flatMap(source -> Stream.ofNullable(timeline(source).nearest(time)))
                        .findFirst()
                        .map(record -> inForce(record, time));
    }

    private boolean allowsReduced(GstTime time) {
        return !signal(OpenSignal.E1B).at(time).warning()
                && !signal(OpenSignal.E5B).at(time).warning();
    }

    private OrbitRecord inForce(OrbitRecord record, GstTime time) {
        if (record instanceof Almanac almanac) {
            return inForce(almanac, time);
        }
        return record instanceof Ephemeris set ? inForce(set, time) : record;
    }

    /** A set's own warning stands, unless another set is on the air that has none: then that one is used. */
    private Ephemeris inForce(Ephemeris newest, GstTime time) {
        SetsOnAir sets = Objects.requireNonNull(onAir.get(OrbitSource.of(newest)));
        Ephemeris sent = sets.at(time);
        boolean replaced = sent != null
                && newest.origin().time() != null
                && Usability.of(newest) == Usability.UNHEALTHY
                && Usability.of(sent) == Usability.HEALTHY;
        Ephemeris set = replaced ? Objects.requireNonNull(sent) : newest;
        Health health = OpenSignal.health(signal -> signal.message == set.message()
                ? flags(signal.of(set.health()), signal(signal).at(time))
                : signal.of(set.health()));
        return with(set, sets.sisa(set, time), guarded(set, health));
    }

    /** A satellite's own warning counts if it is newer than the almanac, which other satellites send long after the fact. */
    private Almanac inForce(Almanac almanac, GstTime time) {
        Health health = OpenSignal.health(signal -> {
            SignalState own = signal(signal).at(time);
            return own.warning() && signal(signal).heardBetween(almanac.orbit().toe(), time)
                    ? flags(signal.of(almanac.health()), own)
                    : signal.of(almanac.health());
        });
        return health.equals(almanac.health())
                ? almanac
                : new Almanac(
                        almanac.satellite(),
                        almanac.iodA(),
                        almanac.orbit(),
                        almanac.clock(),
                        health,
                        almanac.origin());
    }

    private static SignalHealth flags(SignalHealth own, SignalState state) {
        if (state.dummy() && state.flags().hs() == 0) {
            return SignalHealth.of(1, state.flags().dvs());
        }
        return state.warning() || own.equals(SignalHealth.UNKNOWN) ? state.flags() : own;
    }

    private Health guarded(Ephemeris set, Health health) {
        return trust.trusts(set)
                ? health
                : OpenSignal.health(signal -> signal.message == set.message()
                        ? SignalHealth.of(signal.of(health).hs(), 1)
                        : signal.of(health));
    }

    private static Ephemeris with(Ephemeris set, Sisa sisa, Health health) {
        if (sisa.equals(set.status().sisa()) && health.equals(set.health())) {
            return set;
        }
        Ephemeris.Status status = new Ephemeris.Status(
                sisa, health, set.status().bgdE5a(), set.status().bgdE5b());
        return new Ephemeris(
                set.satellite(), set.message(), set.iodNav(), set.orbit(), set.clock(), status, set.origin());
    }

    private Timeline timeline(OrbitSource source) {
        return Objects.requireNonNull(timelines.get(source));
    }
}
