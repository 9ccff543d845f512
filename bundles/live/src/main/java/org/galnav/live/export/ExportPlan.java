package org.galnav.live.export;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.TimeOffset;
import org.galnav.live.task.Settings;

/** Says which file a record belongs in. */
public final class ExportPlan {
    /** A change of health comes with a version of its set, unless that was last heard two to four hours before, s. */
    private static final double AGE_OF_LONE_SET = 3 * 3600;

    private final Path folder;
    private final String prefix;
    private final Optional<String> rinex;
    private final Optional<ExportFile> almanac;

    public ExportPlan(Settings settings) {
        folder = Path.of(settings.given("folder").orElseThrow(() -> new IllegalArgumentException("set folder")));
        prefix = settings.text("prefix");
        rinex = settings.given("rinex").map(version -> "rinex-" + version);
        almanac = Optional.of(new ExportFile(folder.resolve(prefix + ".alm"), "yuma", "yuma", null))
                .filter(file -> settings.flag("yuma"));
    }

    public Path folder() {
        return folder;
    }

    public Optional<ExportFile> fileOf(NavRecord record) {
        if (record instanceof Almanac) {
            return almanac;
        }
        return rinex.flatMap(exporter -> dayOf(record)
                .map(day -> new ExportFile(folder.resolve(prefix + "-" + day + ".rnx"), exporter, "rinex", day)));
    }

    /** The GST day of an ephemeris's epoch, or the one whose file other data may change. */
    static Optional<LocalDate> dayOf(NavRecord record) {
        GstTime time = null;
        if (record instanceof Ephemeris ephemeris) {
            time = ephemeris.clock().toc();
        } else if (record instanceof Reception heard) {
            time = heard.span().from().plusSeconds(heard.record() instanceof SatelliteStatus ? -AGE_OF_LONE_SET : 0);
        } else if (record instanceof Ionosphere || record instanceof TimeOffset || record instanceof LeapSecondNotice) {
            time = record.origin().time();
        }
        return Optional.ofNullable(time).map(known -> known.toCalendar().toLocalDate());
    }
}
