package org.galnav.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.RecordSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose satellites, records and times, for {@code positions} and {@code sky}. */
final class OrbitOptions {
    private static final long MAX_ROWS = 200_000_000;
    private static final int SECONDS_PER_DAY = 86_400;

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
    Selection select(Orbits orbits, Decoded decoded, RecordChoice usual, Terminal terminal) {
        List<OrbitRecord> all = RecordSet.of(decoded.records()).list(OrbitRecord.class);
        RecordChoice choice =
                almanac || all.stream().allMatch(Almanac.class::isInstance) ? RecordChoice.ALMANAC : usual;
        RecordChoice preferring = preferred == null ? choice : choice.preferring(preferred);
        List<OrbitRecord> chosen = all.stream()
                .filter(record -> preferring.sources().contains(OrbitSource.of(record)))
                .filter(record -> satellites.isEmpty() || satellites.contains(record.satellite()))
                .toList();
        List<OrbitRecord> sound = chosen.stream().filter(orbits::isOrbit).toList();
        if (sound.size() < chosen.size()) {
            terminal.warn("passed over " + (chosen.size() - sound.size())
                    + " of the records, whose values describe no orbit");
        }
        if (sound.isEmpty()) {
            throw new NoResultException(whyNone(all));
        }
        Constellation constellation = orbits.constellation(sound, preferring.withExtrapolation(extrapolate));
        return new Selection(constellation, sound, decoded);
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

    private static String names(List<Satellite> satellites) {
        return satellites.stream().map(Satellite::toString).collect(Collectors.joining(", "));
    }

    /** The chosen records, and the times at which they are wanted. */
    final class Selection {
        final Constellation constellation;
        private final List<OrbitRecord> records;
        private final Decoded decoded;

        private Selection(Constellation constellation, List<OrbitRecord> records, Decoded decoded) {
            this.constellation = constellation;
            this.records = records;
            this.decoded = decoded;
        }

        /** Whether a time is within {@code --from} and {@code --to}, as far as they are given. */
        Predicate<GstTime> asked() {
            GstTime first = resolve(from);
            GstTime last = resolve(to);
            return time -> (first == null || !time.isBefore(first)) && (last == null || !time.isAfter(last));
        }

        /** The epochs, at one of which at least a satellite has a state. */
        Epochs epochs(Terminal terminal) {
            Epochs epochs;
            try {
                epochs = new Epochs(span(), step);
            } catch (IllegalArgumentException e) {
                throw new GalnavException(String.valueOf(e.getMessage()), e);
            }
            if (epochs.count() > MAX_ROWS / constellation.satellites().size()) {
                throw new GalnavException(epochs.count() + " epochs of "
                        + constellation.satellites().size() + " satellites are over the limit of " + MAX_ROWS
                        + " rows; use a longer --step, or --from and --to");
            }
            if (constellation.satellites().stream().noneMatch(satellite -> hasState(satellite, epochs))) {
                throw new NoResultException(nothingValid(epochs.span()));
            }
            List<Satellite> missing = satellites.stream()
                    .filter(satellite -> !hasState(satellite, epochs))
                    .toList();
            if (!missing.isEmpty()) {
                terminal.warn("no record of " + names(missing) + " is valid at these times");
            }
            return epochs;
        }

        private boolean hasState(Satellite satellite, Epochs epochs) {
            return !constellation.coverage(satellite, epochs.span()).isEmpty()
                    && epochs.stream()
                            .anyMatch(time ->
                                    constellation.record(satellite, time).isPresent());
        }

        /** What is not given comes from the data. A lone end that lies beyond the data gets a span as long as the data's. */
        private TimeSpan span() {
            TimeSpan data = dataSpan();
            GstTime first = resolve(from);
            GstTime last = resolve(to);
            if (last == null) {
                last = first == null || !first.isAfter(data.to()) ? data.to() : first.plusSeconds(data.seconds());
            }
            if (first == null) {
                first = last.isBefore(data.from()) ? last.plusSeconds(-data.seconds()) : data.from();
                double toWholeStep = (step - first.secondsOfWeek() % step) % step;
                first = toWholeStep <= last.secondsSince(first) ? first.plusSeconds(toWholeStep) : first;
            }
            return new TimeSpan(first, last);
        }

        private TimeSpan dataSpan() {
            TimeSpan references = union(record -> TimeSpan.at(record.orbit().toe()));
            TimeSpan day = new TimeSpan(references.from(), references.from().plusSeconds(SECONDS_PER_DAY));
            return decoded.pageSpan()
                    .orElse(records.stream().allMatch(Almanac.class::isInstance) ? references.union(day) : references);
        }

        private String nothingValid(TimeSpan asked) {
            TimeSpan valid = union(
                    record -> OrbitSource.of(record).validity(record.orbit().toe()));
            return "no record is valid "
                    + (asked.seconds() == 0
                            ? "at " + asked.from()
                            : "at the epochs from " + asked.from() + " to " + asked.to())
                    + " GST; the first is valid from " + valid.from() + " and the last until " + valid.to()
                    + ", and --extrapolate goes beyond that";
        }

        private TimeSpan union(Function<OrbitRecord, TimeSpan> span) {
            return records.stream().map(span).reduce(TimeSpan::union).orElseThrow();
        }

        private @Nullable GstTime resolve(@Nullable TimeArgument time) {
            return time == null ? null : time.resolve(decoded.leapSeconds());
        }
    }
}
