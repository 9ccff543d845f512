package org.galnav.osnma.check;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.page.Page;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.osnma.heard.Heard;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/**
 * Says by when each page had come. A tag proves something only if it and its data came while its key was secret, and no
 * time in the signal can show that: live, the host's clock does. A recording can only be taken at its word.
 */
public final class Arrivals {
    /** How often a source that stays out of step is reported, s. */
    private static final double REPEAT = 600;

    private final Findings findings;
    private final double clockError;
    private final GstTime past;

    /** By source: when, by the host's clock, it was last reported. */
    private final Map<String, GstTime> reported;

    /** {@code clockError} bounds the error of the host's clock, s; {@code past} is a time that kept keys show to be over. */
    public Arrivals(ProcessorContext context, Findings findings, double clockError, GstTime past) {
        this.past = past;
        this.findings = findings;
        this.clockError = clockError;
        this.reported = context.memory("out of step", HashMap::new);
    }

    /** Null for a page that came before it can have been sent: then the clock or the page is wrong, and neither will do. */
    public @Nullable Heard hear(Page page, Satellite satellite, GstTime start, @Nullable Instant arrival) {
        GstTime end = start.plusSeconds(Heard.SECONDS);
        if (arrival == null) {
            return new Heard(page, satellite, start, end.plusSeconds(clockError), false);
        }
        GstTime host = gst(arrival);
        double lag = host.secondsSince(end);
        GstTime by = host.plusSeconds(clockError);
        Heard heard = new Heard(page, satellite, start, by, true);
        // A stream without OSNMA, such as a simulator's, claims no freshness.
        if (heard.osnma() != 0 && (Math.abs(lag) > clockError || by.isBefore(past))) {
            findings.count(Findings.Count.UNTIMELY_PAGES);
            report(page.channel().source(), start, host, lag);
        }
        return lag < -clockError || by.isBefore(past) ? null : heard;
    }

    /** The sources that have been out of step in the last minutes. */
    public Set<String> outOfStep(Instant now) {
        reported.values().removeIf(time -> Math.abs(gst(now).secondsSince(time)) > REPEAT + Subframes.SECONDS);
        return new TreeSet<>(reported.keySet());
    }

    private void report(String source, GstTime start, GstTime host, double lag) {
        GstTime last = reported.get(source);
        if (last != null && Math.abs(host.secondsSince(last)) < REPEAT) {
            return;
        }
        reported.put(source, host);
        String detail = Math.abs(lag) > clockError
                ? describe(lag)
                : "the host's clock is behind the keys of an earlier run, which show that " + past
                        + " is over: possibly a replay, so no page is used";
        findings.fail(new AuthenticationFailure(
                AuthenticationFailure.Kind.TIME, null, source, Bits.ofHex(""), detail, Findings.origin(null, start)));
    }

    private String describe(double lag) {
        return String.format(
                Locale.ROOT,
                lag > 0
                        ? "the stream lags the host's clock by %.1f s, more than the bound of %.1f s: possibly a replay"
                        : "the stream is %.1f s ahead of the host's clock, more than the bound of %.1f s: one of the"
                                + " two is wrong, so its pages are not used",
                Math.abs(lag),
                clockError);
    }

    private static GstTime gst(Instant time) {
        return LeapSeconds.BUILT_IN.toGst(LocalDateTime.ofInstant(time, ZoneOffset.UTC));
    }
}
