package org.galnav.cli.orbit;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.OrbitRecord;
import org.galnav.cli.Decoded;
import org.galnav.cli.Terminal;
import org.galnav.cli.TimeArgument;
import org.jspecify.annotations.Nullable;

/** The chosen records, and the times at which they are wanted. */
public final class OrbitSelection {
    private static final long MAX_ROWS = 200_000_000;
    private static final int SECONDS_PER_DAY = 86_400;

    public final Constellation constellation;
    private final OrbitOptions options;
    private final List<OrbitRecord> records;
    private final Decoded decoded;
    private final boolean has;

    OrbitSelection(
            OrbitOptions options,
            Constellation constellation,
            List<OrbitRecord> records,
            Decoded decoded,
            boolean has) {
        this.has = has;
        this.options = options;
        this.constellation = constellation;
        this.records = records;
        this.decoded = decoded;
    }

    /** Whether a time is within {@code --from} and {@code --to}, as far as they are given. */
    public Predicate<GstTime> asked() {
        GstTime first = resolve(options.from);
        GstTime last = resolve(options.to);
        return time -> (first == null || !time.isBefore(first)) && (last == null || !time.isAfter(last));
    }

    /** The epochs, at one of which at least a satellite has a state. */
    public Epochs epochs(Terminal terminal) {
        Epochs epochs;
        try {
            epochs = new Epochs(span(), options.step);
        } catch (IllegalArgumentException e) {
            throw new GalnavException(String.valueOf(e.getMessage()), e);
        }
        if (epochs.count() > MAX_ROWS / constellation.satellites().size()) {
            throw new GalnavException(epochs.count() + " epochs of "
                    + constellation.satellites().size() + " satellites are over the limit of " + MAX_ROWS
                    + " rows; use a longer --step, or --from and --to");
        }
        if (has) {
            Uncorrected.reasons(constellation, epochs).forEach(reason -> terminal.warn("without HAS, " + reason));
        }
        if (constellation.satellites().stream().noneMatch(satellite -> hasState(satellite, epochs))) {
            throw new NoResultException(
                    has
                            ? "no satellite has a valid HAS correction from "
                                    + epochs.span().from() + " to "
                                    + epochs.span().to() + " GST"
                            : nothingValid(epochs.span()));
        }
        List<Satellite> missing = options.satellites.stream()
                .filter(satellite -> !hasState(satellite, epochs))
                .toList();
        if (!missing.isEmpty()) {
            terminal.warn("no record of " + OrbitOptions.names(missing) + " is valid at these times");
        }
        return epochs;
    }

    private boolean hasState(Satellite satellite, Epochs epochs) {
        return !constellation.coverage(satellite, epochs.span()).isEmpty()
                && epochs.stream()
                        .anyMatch(time -> constellation.record(satellite, time).isPresent());
    }

    /** What is not given comes from the data. A lone end that lies beyond the data gets a span as long as the data's. */
    private TimeSpan span() {
        TimeSpan data = dataSpan();
        GstTime first = resolve(options.from);
        GstTime last = resolve(options.to);
        if (last == null) {
            last = first == null || !first.isAfter(data.to()) ? data.to() : first.plusSeconds(data.seconds());
        }
        if (first == null) {
            first = last.isBefore(data.from()) ? last.plusSeconds(-data.seconds()) : data.from();
            double toWholeStep = (options.step - first.secondsOfWeek() % options.step) % options.step;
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
        TimeSpan valid =
                union(record -> OrbitSource.of(record).validity(record.orbit().toe()));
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
