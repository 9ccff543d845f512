package org.galnav.rinex;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.TimeOffset;

/** What goes into a file, without repeats and in order. The other lists run from the oldest to the newest. */
record Contents(
        List<Ephemeris> ephemerides,
        List<Ionosphere> ionospheres,
        List<TimeOffset> timeOffsets,
        Optional<LeapSecondNotice> leapSeconds) {
    private static final Comparator<NavRecord> AS_SENT =
            Comparator.comparing(record -> record.origin().time(), Comparator.nullsFirst(Comparator.naturalOrder()));

    private static final Comparator<Ephemeris> BY_SATELLITE_AND_TIME = Comparator.comparing(Ephemeris::satellite)
            .thenComparing(ephemeris -> ephemeris.clock().toc())
            .thenComparing(Ephemeris::message)
            .thenComparing(AS_SENT)
            .thenComparing(Ephemeris::iodNav)
            .thenComparing(ephemeris -> ephemeris.health().bits());

    /** RINEX cannot say that health is unknown, and a set without it would pass for healthy: such sets are left out. */
    static Contents of(Collection<? extends NavRecord> records) {
        RecordSet set = RecordSet.of(records);
        List<Ephemeris> all = set.list(Ephemeris.class);
        List<Ephemeris> ephemerides = all.stream()
                .filter(ephemeris -> ephemeris.health().known())
                .sorted(BY_SATELLITE_AND_TIME)
                .toList();
        if (ephemerides.isEmpty()) {
            throw new NoResultException(
                    all.isEmpty()
                            ? "no complete ephemeris to write as RINEX: one takes 30 s of I/NAV or 50 s of F/NAV"
                            : "no ephemeris to write as RINEX: the data ends before I/NAV word 5 gives health and BGD");
        }
        return new Contents(
                ephemerides,
                set.list(Ionosphere.class).stream().sorted(AS_SENT).toList(),
                set.list(TimeOffset.class).stream()
                        .sorted(Comparator.comparing(TimeOffset::scale)
                                .thenComparing(TimeOffset::reference)
                                .thenComparing(AS_SENT))
                        .toList(),
                set.list(LeapSecondNotice.class).stream()
                        .max(Comparator.<LeapSecondNotice, LeapSecondNotice>comparing(notice -> notice, AS_SENT)
                                .thenComparing(LeapSecondNotice::seconds)
                                .thenComparing(notice -> notice.leap() != null)));
    }

    /** When the newest ephemeris was sent; where that is unknown, its reference time. */
    GstTime end() {
        return ephemerides.stream()
                .map(ephemeris -> Objects.requireNonNullElse(
                        ephemeris.origin().time(), ephemeris.clock().toc()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
