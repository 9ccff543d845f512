package org.galnav.api.orbit;

import java.util.Iterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;

/**
 * Evenly spaced times: the start of a span, and each step after it that the span contains.
 *
 * @param span the span
 * @param stepSeconds the step, from 1 ms to a year
 */
public record Epochs(TimeSpan span, double stepSeconds) implements Iterable<GstTime> {
    private static final double MIN_STEP = 0.001;
    private static final double MAX_STEP = 366 * 86_400;
    private static final double NANOS_PER_SECOND = 1e9;

    /** Refuses a step outside the limits. */
    public Epochs {
        if (!(stepSeconds >= MIN_STEP && stepSeconds <= MAX_STEP)) {
            throw new IllegalArgumentException("a step is from 0.001 s to a year, not " + stepSeconds + " s");
        }
    }

    /** How many there are; at least one. */
    public long count() {
        return (span.to().nanos() - span.from().nanos()) / stepNanos() + 1;
    }

    /** The times in order. */
    public Stream<GstTime> stream() {
        long step = stepNanos();
        return LongStream.range(0, count())
                .mapToObj(index -> new GstTime(span.from().nanos() + index * step));
    }

    @Override
    public Iterator<GstTime> iterator() {
        return stream().iterator();
    }

    private long stepNanos() {
        return Math.round(stepSeconds * NANOS_PER_SECOND);
    }
}
