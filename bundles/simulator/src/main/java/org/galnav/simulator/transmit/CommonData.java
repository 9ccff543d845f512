package org.galnav.simulator.transmit;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.format.Broadcast;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.TimeOffset;

/** What every satellite sends alike, almanacs aside. */
final class CommonData {
    private final Timeline<Ionosphere> ionosphere;
    private final Timeline<TimeOffset> utc;
    private final Timeline<TimeOffset> gps;
    private final Timeline<LeapSecondNotice> leapSeconds;

    CommonData(RecordSet records) {
        ionosphere = new Timeline<>(records.list(Ionosphere.class));
        utc = offsets(records, TimeOffset.Scale.UTC);
        gps = offsets(records, TimeOffset.Scale.GPS);
        leapSeconds = new Timeline<>(records.list(LeapSecondNotice.class));
    }

    private static Timeline<TimeOffset> offsets(RecordSet records, TimeOffset.Scale scale) {
        return new Timeline<>(records.list(TimeOffset.class).stream()
                .filter(offset -> offset.scale() == scale)
                .toList());
    }

    Broadcast broadcast(Ephemeris ephemeris, Stream<Almanac> almanacs, GstTime time) {
        return new Broadcast(
                ephemeris,
                almanacs.collect(Collectors.toMap(Almanac::satellite, almanac -> almanac)),
                ionosphere.at(time).orElse(null),
                utc.at(time).orElse(null),
                gps.at(time).orElse(null),
                leapSeconds.at(time).orElse(null));
    }
}
