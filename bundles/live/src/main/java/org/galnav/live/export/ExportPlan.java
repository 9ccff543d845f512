package org.galnav.live.export;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.export.Exporter;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.TimeOffset;
import org.galnav.live.task.Settings;

/** Says which file a record belongs in. */
public final class ExportPlan {

    private final Path folder;
    private final Optional<String> named;
    private final Function<NavRecord, Optional<ExportFile>> files;
    private final boolean authenticated;

    private ExportPlan(
            Path folder, Optional<String> named, Function<NavRecord, Optional<ExportFile>> files, Settings settings) {
        this.authenticated = settings.given("authenticated").isPresent() && settings.flag("authenticated");
        this.folder = folder;
        this.named = named;
        this.files = files;
    }

    /** A plan for RINEX and Yuma, and one for each exporter that the settings name. */
    public static List<ExportPlan> all(Settings settings) {
        Path folder = Path.of(settings.given("folder").orElseThrow(() -> new IllegalArgumentException("set folder")));
        return Stream.concat(
                        Stream.of(rinexAndYuma(folder, settings)),
                        Stream.of(settings.text("exporters").split("[,;\\s]+", -1))
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .map(name -> named(folder, settings, name)))
                .toList();
    }

    public Path folder() {
        return folder;
    }

    public Optional<ExportFile> fileOf(NavRecord record) {
        return files.apply(record);
    }

    /** Whether only proved records and warnings may be written. */
    boolean authenticated() {
        return authenticated;
    }

    /** Throws if the exporter that was named is absent, which need not wait for a record to show. */
    void check(List<Exporter> exporters) {
        named.ifPresent(name -> ExportFile.find(name, exporters));
    }

    private static ExportPlan rinexAndYuma(Path folder, Settings settings) {
        String prefix = settings.text("prefix");
        Optional<String> rinex = settings.given("rinex").map(version -> "rinex-" + version);
        Optional<ExportFile> almanac = Optional.of(
                        new ExportFile(folder.resolve(prefix + ".alm"), "yuma", "yuma", null, null))
                .filter(file -> settings.flag("yuma"));
        return new ExportPlan(
                folder,
                Optional.empty(),
                record -> record instanceof Almanac
                        ? almanac
                        : rinex.flatMap(exporter -> dayOf(record)
                                .map(day -> new ExportFile(
                                        folder.resolve(prefix + "-" + day + ".rnx"), exporter, "rinex", day, null))),
                settings);
    }

    /** Only the exporter knows which records it has a place for, so it gets all that have a time. */
    private static ExportPlan named(Path folder, Settings settings, String name) {
        if (!name.matches("[\\w.+-]+")) {
            throw new IllegalArgumentException(
                    "exporters must be names that 'galnav formats' lists, not '" + name + "'");
        }
        String prefix = settings.text("prefix");
        OneWayFiles oneWay = new OneWayFiles();
        return new ExportPlan(
                folder,
                Optional.of(name),
                record -> dayOf(record)
                        .or(() -> Optional.ofNullable(
                                        record instanceof OrbitRecord orbit
                                                ? orbit.orbit().toe()
                                                : record.origin().time())
                                .map(time -> time.toCalendar().toLocalDate()))
                        .map(day -> new ExportFile(
                                folder.resolve(prefix + "-" + day + "." + name), name, name, day, oneWay)),
                settings);
    }

    /** The GST day of an ephemeris's epoch, or the one whose file other data may change. */
    static Optional<LocalDate> dayOf(NavRecord record) {
        GstTime time = null;
        if (record instanceof Ephemeris ephemeris) {
            time = ephemeris.clock().toc();
        } else if (record instanceof Reception heard) {
            // Yesterday's last set may still be valid. Today's file is due anyway, for the system data in the same
            // page.
            time = heard.span()
                    .from()
                    .plusSeconds(heard.record() instanceof SatelliteStatus ? -DayContext.VALID_SECONDS : 0);
        } else if (record instanceof Ionosphere || record instanceof TimeOffset || record instanceof LeapSecondNotice) {
            time = record.origin().time();
        }
        return Optional.ofNullable(time).map(known -> known.toCalendar().toLocalDate());
    }
}
