package org.galnav.api.authentication;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Reception;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.SignalHealth;

/**
 * Cuts a run's records down to what is proved. Nothing unproved can then make a satellite look usable, and no warning is
 * lost: one counts whether it is proved or not, and only a proved all-clear takes it back.
 */
public final class AuthenticatedRecords {
    private static final int SUBFRAME_SECONDS = 30;
    private static final Health WITHOUT_GUARANTEE =
            new Health(SignalHealth.of(0, 1), SignalHealth.UNKNOWN, SignalHealth.of(0, 1));

    private final Map<Satellite, NavigableMap<GstTime, SatelliteStatus>> provedStatus = new HashMap<>();
    private final Set<Object> provedSets = new HashSet<>();
    private final List<NavRecord> kept = new ArrayList<>();

    private AuthenticatedRecords() {}

    /**
     * The records within the {@link Authentication}s, the warnings, and the records of this package. Almanacs, F/NAV,
     * reduced ephemerides and corrections are never among them.
     */
    public static List<NavRecord> of(Collection<? extends NavRecord> records) {
        RecordSet all = RecordSet.of(records);
        AuthenticatedRecords result = new AuthenticatedRecords();
        result.addProved(all);
        List<Reception> warnings = all.list(NavRecord.class).stream()
                .flatMap(record -> result.warning(record).stream())
                .toList();
        result.dateAsReceived(all, warnings);
        result.kept.addAll(warnings);
        records.stream().filter(AuthenticatedRecords::isFinding).forEach(result.kept::add);
        return RecordSet.of(result.kept).list(NavRecord.class);
    }

    private static boolean isFinding(NavRecord record) {
        return record instanceof AuthenticatedData
                || record instanceof AuthenticationFailure
                || record instanceof AuthenticationStatus
                || record instanceof AuthenticationSummary;
    }

    private void addProved(RecordSet all) {
        Map<Origin, List<AuthenticatedData>> byProof = all.list(AuthenticatedData.class).stream()
                .filter(data -> data.iodNav().isPresent())
                .collect(Collectors.groupingBy(AuthenticatedData::origin));
        for (Authentication proof : all.list(Authentication.class)) {
            if (proof.record() instanceof Ephemeris set) {
                provedSets.add(set.identity());
            }
            if (proof.record() instanceof Reception heard && heard.record() instanceof SatelliteStatus status) {
                addStatus(status, heard.span().from());
                // Later tags for the same bits say that the status still stood.
                byProof.getOrDefault(proof.origin(), List.of()).stream()
                        .filter(data -> isFirstSubframe(heard.span().from(), data))
                        .forEach(data -> addStatus(status, data.sent().to().plusSeconds(1 - SUBFRAME_SECONDS)));
            } else if (!(proof.record() instanceof SatelliteStatus)) {
                kept.add(proof.record());
            }
        }
    }

    private static boolean isFirstSubframe(GstTime time, AuthenticatedData data) {
        return new TimeSpan(data.sent().from(), data.sent().from().plusSeconds(SUBFRAME_SECONDS)).contains(time);
    }

    private void addStatus(SatelliteStatus status, GstTime time) {
        provedStatus.computeIfAbsent(status.satellite(), any -> new TreeMap<>()).put(time, status);
        Origin origin = new Origin(
                status.origin().format(), status.satellite(), status.origin().signals(), time);
        kept.add(new Reception(with(status, status.health(), status, origin), "osnma", time));
    }

    /**
     * A proved set takes the time and the signals with which it was received, and so reads as it would without
     * authentication. Not so where there are warnings, which an unproved early time could take back.
     */
    private void dateAsReceived(RecordSet all, List<Reception> warnings) {
        Set<Satellite> warned = warnings.stream()
                .map(warning -> ((SatelliteStatus) warning.record()).satellite())
                .collect(Collectors.toSet());
        Map<Object, Origin> received = all.list(Ephemeris.class).stream()
                .filter(set -> !warned.contains(set.satellite()) && set.origin().time() != null)
                .collect(Collectors.toMap(Ephemeris::key, Ephemeris::origin));
        kept.replaceAll(record -> record instanceof Ephemeris set
                ? new Ephemeris(
                        set.satellite(),
                        set.message(),
                        set.iodNav(),
                        set.orbit(),
                        set.clock(),
                        set.status(),
                        received.getOrDefault(set.key(), set.origin()))
                : record);
    }

    private Optional<Reception> warning(NavRecord record) {
        if (record instanceof Reception heard && heard.record() instanceof SatelliteStatus status) {
            return status.dummy()
                    ? Optional.of(heard)
                    : worsened(status, heard.span().from())
                            .map(worse -> new Reception(worse, heard.source(), heard.until()));
        }
        if (record instanceof Ephemeris set && set.origin().time() != null) {
            // A set that has no accuracy prediction and is left out must still cast doubt on those that are not.
            boolean unpredicted = set.status().sisa().metres().isEmpty()
                    && set.message() == Ephemeris.Message.INAV
                    && !provedSets.contains(set.identity());
            Health health = unpredicted ? worse(set.health(), WITHOUT_GUARANTEE) : set.health();
            SatelliteStatus status = new SatelliteStatus(
                    set.satellite(),
                    set.message(),
                    false,
                    health,
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    set.origin());
            GstTime sent = set.origin().time();
            return worsened(status, sent)
                    .map(worse -> new Reception(worse, set.origin().format(), sent));
        }
        return Optional.empty();
    }

    /** An unproved status that warns, without its good news and its group delays: those stay as they were proved. */
    private Optional<SatelliteStatus> worsened(SatelliteStatus status, GstTime time) {
        NavigableMap<GstTime, SatelliteStatus> known = provedStatus.get(status.satellite());
        if (status.health().bits() == 0) {
            return Optional.empty();
        }
        if (known == null || status.message() != Ephemeris.Message.INAV) {
            return Optional.of(status);
        }
        SatelliteStatus proved = Objects.requireNonNullElse(known.floorEntry(time), known.firstEntry())
                .getValue();
        return Optional.of(with(status, worse(status.health(), proved.health()), proved, status.origin()));
    }

    private static SatelliteStatus with(SatelliteStatus status, Health health, SatelliteStatus delays, Origin origin) {
        return new SatelliteStatus(
                status.satellite(), status.message(), false, health, delays.bgdE5a(), delays.bgdE5b(), origin);
    }

    private static Health worse(Health one, Health other) {
        return new Health(worse(one.e1b(), other.e1b()), one.e5a(), worse(one.e5b(), other.e5b()));
    }

    /** "Extended operations" is milder than the other values of HS. */
    private static SignalHealth worse(SignalHealth one, SignalHealth other) {
        boolean milder = one.hs() == 0 || (one.status() == SignalHealth.Status.EXTENDED_OPERATIONS && other.hs() != 0);
        return SignalHealth.of(milder ? other.hs() : one.hs(), one.dvs() | other.dvs());
    }
}
