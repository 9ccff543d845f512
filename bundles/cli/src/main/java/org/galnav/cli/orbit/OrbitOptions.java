package org.galnav.cli.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.cli.Decoded;
import org.galnav.cli.Terminal;
import org.galnav.cli.TimeArgument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose satellites, records and times, for {@code positions} and {@code sky}. */
public final class OrbitOptions {

    @Option(
            names = "--from",
            paramLabel = "T",
            description = "The first time: " + TimeArgument.FORMS + ". By default the start of the data.")
    @Nullable
    TimeArgument from;

    @Option(names = "--to", paramLabel = "T", description = "The last time, inclusive. By default the end of the data.")
    @Nullable
    TimeArgument to;

    @Option(names = "--step", paramLabel = "SECONDS", description = "The time between epochs; 60 by default.")
    double step = 60;

    @Option(names = "--sat", split = ",", paramLabel = "E11", description = "Only these satellites.")
    List<Satellite> satellites = new ArrayList<>();

    @Option(names = "--almanac", description = "Use almanacs instead of ephemerides.")
    boolean almanac;

    @Option(
            names = "--prefer",
            paramLabel = "SOURCE",
            description = "Use inav (the default), fnav or reduced first, and fall back on the others.")
    @Nullable
    OrbitSource preferred;

    @Option(names = "--extrapolate", description = "Where no record is valid, use the nearest one.")
    boolean extrapolate;

    /** The constellation of the data, by a command's usual choice of records unless the options say otherwise. */
    public OrbitSelection select(Orbits orbits, Decoded decoded, RecordChoice usual, Terminal terminal) {
        List<OrbitRecord> all = RecordSet.of(decoded.records()).list(OrbitRecord.class);
        boolean has = usual.sources().contains(OrbitSource.HAS);
        refuseMisfits(has);
        RecordChoice choice =
                almanac || (!has && all.stream().allMatch(Almanac.class::isInstance)) ? RecordChoice.ALMANAC : usual;
        RecordChoice preferring = preferred == null ? choice : choice.preferring(preferred);
        List<OrbitRecord> chosen = all.stream()
                .filter(record -> preferring.sources().contains(OrbitSource.of(record))
                        || (has && OrbitSource.of(record) == OrbitSource.INAV))
                .filter(record -> satellites.isEmpty() || satellites.contains(record.satellite()))
                .toList();
        List<OrbitRecord> sound = chosen.stream().filter(orbits::isOrbit).toList();
        if (sound.size() < chosen.size()) {
            terminal.warn("passed over " + (chosen.size() - sound.size())
                    + " of the records, whose values describe no orbit");
        }
        if (sound.isEmpty()) {
            throw new NoResultException(
                    has && satellites.isEmpty()
                            ? "the input holds no I/NAV ephemeris for HAS to correct"
                            : whyNone(all));
        }
        // Health is a history of its own, which records of every kind tell.
        List<NavRecord> bearing = decoded.records().stream()
                .filter(record -> satellites.isEmpty()
                        || !(record instanceof OrbitRecord orbit)
                        || satellites.contains(orbit.satellite()))
                .toList();
        Constellation constellation = orbits.constellation(bearing, preferring.withExtrapolation(extrapolate));
        return new OrbitSelection(this, constellation, sound, decoded, has);
    }

    private void refuseMisfits(boolean has) {
        if (preferred == OrbitSource.HAS || (has && (almanac || preferred != null))) {
            throw new GalnavException(
                    has
                            ? "--has corrects I/NAV, so it goes with neither --almanac nor --prefer"
                            : "--prefer takes a broadcast source; use positions --has --fallback");
        }
    }

    private String whyNone(List<OrbitRecord> all) {
        if (all.isEmpty()) {
            return "the input holds no complete ephemeris or almanac";
        }
        if (satellites.isEmpty()) {
            return almanac
                    ? "the input holds no almanac, which takes up to 12 minutes of raw pages"
                    : "the input holds no usable ephemeris";
        }
        boolean almanacWouldDo = !almanac
                && all.stream()
                        .anyMatch(record -> record instanceof Almanac && satellites.contains(record.satellite()));
        return "the input holds no " + (almanac ? "almanac" : "ephemeris") + " of " + names(satellites)
                + (almanacWouldDo ? "; try --almanac" : "");
    }

    static String names(List<Satellite> satellites) {
        return satellites.stream().map(Satellite::toString).collect(Collectors.joining(", "));
    }
}
