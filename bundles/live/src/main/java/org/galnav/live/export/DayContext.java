package org.galnav.live.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.authentication.AuthenticatedRecords;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.NavigationState;
import org.jspecify.annotations.Nullable;

/** What a file needs from the store besides its own sets: the system data in force, and all that bears on health. */
final class DayContext {
    private static final double DAY_SECONDS = 86_400;

    /** How long after its epoch a set is valid, and so may get another status, s. */
    static final double VALID_SECONDS = 4 * 3600;

    private final NavigationStore store;
    private final boolean authenticated;

    DayContext(NavigationStore store, boolean authenticated) {
        this.store = store;
        this.authenticated = authenticated;
    }

    /** For the almanac, which has no day, that is only what the satellites say of themselves. */
    List<NavRecord> of(@Nullable LocalDate day) {
        if (!authenticated) {
            return of(day, store.records(Reception.class), store::state);
        }
        List<NavRecord> proved = AuthenticatedRecords.of(store.records(NavRecord.class));
        return of(day, RecordSet.of(proved).list(Reception.class), () -> NavigationState.of(proved));
    }

    private List<NavRecord> of(@Nullable LocalDate day, List<Reception> receptions, Supplier<NavigationState> state) {
        List<NavRecord> context = new ArrayList<>();
        GstTime start = day == null ? null : GstTime.ofCalendar(day.atStartOfDay());
        TimeSpan span = start == null
                ? null
                : new TimeSpan(start.plusSeconds(-VALID_SECONDS), start.plusSeconds(DAY_SECONDS + VALID_SECONDS));
        for (Reception heard : receptions) {
            if (heard.record() instanceof SatelliteStatus
                    && (span == null
                            || span.contains(heard.until())
                            || heard.span().contains(span.to()))) {
                context.add(heard);
            }
        }
        if (day != null) {
            context.addAll(store.records(Conflict.class));
            context.addAll(store.records(Authentication.class));
            context.addAll(systemData(day, state.get()));
        }
        return context;
    }

    /** What came into force on the day, and what was in force as it began. */
    private static List<NavRecord> systemData(LocalDate day, NavigationState state) {
        List<NavRecord> data = new ArrayList<>();
        Map<Object, NavRecord> earlier = new LinkedHashMap<>();
        for (NavRecord record : state.systemData()) {
            LocalDate sent = ExportPlan.dayOf(record).orElse(LocalDate.MAX);
            if (sent.equals(day)) {
                data.add(record);
            } else if (sent.isBefore(day)
                    && (record instanceof LeapSecondNotice || sent.plusDays(1).equals(day))) {
                earlier.put(record instanceof TimeOffset offset ? offset.scale() : record.getClass(), record);
            }
        }
        data.addAll(earlier.values());
        return data;
    }
}
