package org.galnav.live.source;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.live.task.TaskState;
import org.galnav.live.task.Worker;

/** Watches what a stream gives, and says in its state when that is nothing, and what to do. */
final class Usefulness implements Worker.Step {
    /** For a stream's first byte, and then for its first page or record. */
    private static final Duration FIRST_PATIENCE = Duration.ofSeconds(10);

    /** A stream that has been of use may give nothing for this many timeouts: casters repeat ephemerides slowly. */
    private static final int LATER_TIMEOUTS = 10;

    /** Bare symbols are not recognised before this many have come. */
    private static final int BYTES_TO_RECOGNISE = 4096;

    private static final Duration PERIOD = Duration.ofMillis(500);

    private final Inlet inlet;
    private final Supplier<Optional<SourceSummary>> summaries;
    private final Advice advice;
    private final Duration timeout;
    private final TaskState state;
    private long bytes;
    private long results;
    private boolean everUseful;
    private Optional<String> failure = Optional.empty();
    private Duration silent = Duration.ZERO;
    private Duration fruitless = Duration.ZERO;

    Usefulness(
            Inlet inlet,
            Supplier<Optional<SourceSummary>> summaries,
            Advice advice,
            Duration timeout,
            TaskState state) {
        this.inlet = inlet;
        this.summaries = summaries;
        this.advice = advice;
        this.timeout = timeout;
        this.state = state;
    }

    /** Time is counted in looks, so that a machine which was asleep raises no alarm. */
    @Override
    public Duration run() {
        long received = inlet.received();
        Optional<SourceSummary> summary = received == 0 ? Optional.empty() : summaries.get();
        long given = summary.map(Usefulness::results).orElse(0L);
        silent = received == bytes ? silent.plus(PERIOD) : Duration.ZERO;
        if (given > 0 && given != results) {
            everUseful = true;
            fruitless = Duration.ZERO;
            failure = Optional.empty();
        } else if (received > 0) {
            fruitless = fruitless.plus(PERIOD);
        }
        bytes = received;
        results = given;
        failure = inlet.takeFailure().or(() -> failure);
        state.useless(verdict(summary));
        return PERIOD;
    }

    private String verdict(Optional<SourceSummary> summary) {
        Duration first = Collections.min(List.of(timeout, FIRST_PATIENCE));
        if (bytes == 0) {
            return silent.compareTo(first) > 0 ? "nothing has come: check that the other end is set to send" : "";
        }
        boolean stopped = silent.compareTo(timeout) > 0;
        if (everUseful && stopped) {
            return "nothing more has come within the timeout";
        }
        boolean nmea = !everUseful && inlet.onlyNmea();
        if (failure.isPresent() && !nmea) {
            return failure.get();
        }
        Duration patience = everUseful
                ? timeout.multipliedBy(LATER_TIMEOUTS)
                : !nmea && summary.filter(this::mayBeSymbols).isPresent() ? timeout : first;
        if (fruitless.compareTo(patience) <= 0) {
            return "";
        }
        return nmea
                ? Advice.NMEA
                : summary.map(source -> advice.on(source, everUseful)).orElse("");
    }

    /** Symbols take up to half a minute to give their first page. */
    private boolean mayBeSymbols(SourceSummary source) {
        return source.input() == null
                ? bytes < BYTES_TO_RECOGNISE
                : source.channels().stream().anyMatch(channel -> channel.symbols() > 0);
    }

    private static long results(SourceSummary source) {
        return source.records()
                + source.channels().stream()
                        .mapToLong(channel -> channel.pages().valid())
                        .sum();
    }
}
