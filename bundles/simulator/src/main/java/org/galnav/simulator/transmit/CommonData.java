package org.galnav.simulator.transmit;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.format.Broadcast;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.NavigationState;

/** What every satellite sends alike, almanacs aside: the system data that was in force. */
final class CommonData {
    private final Timeline<Ionosphere> ionosphere;
    private final Timeline<TimeOffset> utc;
    private final Timeline<TimeOffset> gps;
    private final Timeline<LeapSecondNotice> leapSeconds;

    CommonData(NavigationState state) {
        List<NavRecord> data = state.systemData();
        ionosphere = new Timeline<>(only(Ionosphere.class, data).toList());
        utc = offsets(data, TimeOffset.Scale.UTC);
        gps = offsets(data, TimeOffset.Scale.GPS);
        leapSeconds = new Timeline<>(only(LeapSecondNotice.class, data).toList());
    }

    private static Timeline<TimeOffset> offsets(List<NavRecord> data, TimeOffset.Scale scale) {
        return new Timeline<>(only(TimeOffset.class, data)
                .filter(offset -> offset.scale() == scale)
                .toList());
    }

    private static <T> Stream<T> only(Class<T> type, List<NavRecord> data) {
        return data.stream().filter(type::isInstance).map(type::cast);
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
