package org.galnav.monitor.watch;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.monitor.MonitorEvent.Kind;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;

/** Conflicts between sets, and failed authentication. */
final class TrustWatch {
    /** Checks fail sub-frame after sub-frame, so the alarm ends only after this long without one, s. */
    private static final int CALM_SECONDS = 600;

    private static final int MAX_CONFLICTS = 10_000;

    private final Alarms alarms;
    private final Set<Object> conflicts;
    private final Map<Object, GstTime> toeInConflict;
    private final Map<Optional<Satellite>, GstTime> lastFailure;

    TrustWatch(ProcessorContext context, Alarms alarms) {
        this.alarms = alarms;
        conflicts = context.memory("conflicts", LinkedHashSet::new);
        toeInConflict = context.memory("toe in conflict", HashMap::new);
        lastFailure = context.memory("failed checks", LinkedHashMap::new);
    }

    void record(NavRecord record) {
        GstTime time = record.origin().time();
        if (record instanceof Conflict conflict) {
            conflict(
                    conflict,
                    Objects.requireNonNullElse(
                            time, conflict.one().set().orbit().toe()));
        } else if (record instanceof AuthenticationFailure failure && time != null) {
            lastFailure.merge(
                    Optional.ofNullable(failure.satellite()), time, (one, other) -> one.isAfter(other) ? one : other);
            alarms.raise(checks(failure.satellite()), time, OptionalDouble.empty(), failure.detail());
        } else if (record instanceof AuthenticationStatus status && time != null) {
            Topic service = new Topic(Kind.AUTHENTICATION, "service", null, null);
            if (status.service() == AuthenticationStatus.Service.DO_NOT_USE
                    || status.transition() == AuthenticationStatus.Transition.ALERT) {
                alarms.raise(service, time, OptionalDouble.empty(), "OSNMA: " + status.describe());
            } else if (status.service() != AuthenticationStatus.Service.UNKNOWN) {
                alarms.clear(service, time, "OSNMA: " + status.describe());
            }
        }
    }

    /** A newer set ends a conflict, since it is the one to use. */
    void set(Ephemeris set) {
        GstTime toe = toeInConflict.get(rivals(set).key());
        if (toe != null && set.orbit().toe().isAfter(toe)) {
            toeInConflict.remove(rivals(set).key());
            alarms.clear(
                    rivals(set),
                    Objects.requireNonNullElse(set.origin().time(), set.orbit().toe()),
                    "sends IODnav " + set.iodNav());
        }
    }

    void look(GstTime now) {
        for (Map.Entry<Optional<Satellite>, GstTime> failure : List.copyOf(lastFailure.entrySet())) {
            if (now.secondsSince(failure.getValue()) > CALM_SECONDS) {
                alarms.clear(
                        checks(failure.getKey().orElse(null)),
                        failure.getValue().plusSeconds(CALM_SECONDS),
                        "no check has failed for ten minutes");
                lastFailure.remove(failure.getKey());
            }
        }
    }

    /** A conflict comes again whenever another receiver takes a side. */
    private void conflict(Conflict conflict, GstTime time) {
        if (!conflicts.add(conflict.key())) {
            return;
        }
        if (conflicts.size() > MAX_CONFLICTS) {
            conflicts.remove(conflicts.iterator().next());
        }
        Topic topic = rivals(
                (conflict.one().set().message() == Ephemeris.Message.INAV ? conflict.one() : conflict.other()).set());
        OptionalDouble metres = OptionalDouble.of(conflict.metres());
        if (conflict.beyondSisa()) {
            toeInConflict.put(
                    topic.key(),
                    Collections.max(List.of(
                            conflict.one().set().orbit().toe(),
                            conflict.other().set().orbit().toe())));
        }
        if (!conflict.beyondSisa() || !alarms.raise(topic, time, metres, conflict.describe())) {
            alarms.note(topic, time, metres, conflict.describe());
        }
    }

    private static Topic rivals(Ephemeris set) {
        return new Topic(Kind.CONFLICT, "sets", set.satellite(), Topic.signalOf(set.message()));
    }

    private static Topic checks(@Nullable Satellite satellite) {
        return new Topic(Kind.AUTHENTICATION, "checks", satellite, null);
    }
}
