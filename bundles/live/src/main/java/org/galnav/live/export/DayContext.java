package org.galnav.live.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** What a file needs from the store besides its own sets: the system data in force, and all that bears on health. */
final class DayContext {
    private static final double DAY_SECONDS = 86_400;

    /** How long after its epoch a set is valid, and so may get another status, s. */
    private static final double VALID_SECONDS = 4 * 3600;

    private DayContext() {}

    /** For the almanac, which has no day, that is only what the satellites say of themselves. */
    static List<NavRecord> of(@Nullable LocalDate day, NavigationStore store) {
        List<NavRecord> context = new ArrayList<>();
        GstTime start = day == null ? null : GstTime.ofCalendar(day.atStartOfDay());
        TimeSpan span = start == null
                ? null
                : new TimeSpan(start.plusSeconds(-VALID_SECONDS), start.plusSeconds(DAY_SECONDS + VALID_SECONDS));
        for (Reception heard : store.records(Reception.class)) {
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
            context.addAll(systemData(day, store));
        }
        return context;
    }

    /** What came into force on the day, and what was in force as it began. */
    private static List<NavRecord> systemData(LocalDate day, NavigationStore store) {
        List<NavRecord> data = new ArrayList<>();
        Map<Object, NavRecord> earlier = new LinkedHashMap<>();
        for (NavRecord record : store.state().systemData()) {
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
