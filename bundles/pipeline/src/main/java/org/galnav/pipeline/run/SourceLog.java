package org.galnav.pipeline.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.SourceSummary;
import org.jspecify.annotations.Nullable;

/** Counts what one source passes over, and reports its problems. */
public final class SourceLog {
    /** Reasons are meant to be fixed phrases; this bounds an input that puts numbers into them. */
    private static final int MAX_REASONS = 200;

    private final String source;
    private final DecodeListener listener;
    private final Map<String, long[]> skipped = new HashMap<>();
    private long problems;

    public SourceLog(String source, DecodeListener listener) {
        this.source = source;
        this.listener = listener;
    }

    /** A log that nobody reads. */
    public static SourceLog unread() {
        return new SourceLog("", new DecodeListener() {});
    }

    public String source() {
        return source;
    }

    public void skipped(String reason, long count) {
        long[] total = skipped.get(reason);
        if (total == null) {
            total = skipped.computeIfAbsent(skipped.size() < MAX_REASONS ? reason : "other", first -> new long[1]);
        }
        total[0] += count;
    }

    public void problem(String place, String cause) {
        problems++;
        listener.problem(new Problem(source, place, cause));
    }

    public SourceSummary summary(@Nullable String input, List<ChannelSummary> channels, long records) {
        Map<String, Long> counts = new HashMap<>();
        skipped.forEach((reason, total) -> counts.put(reason, total[0]));
        counts.values().removeIf(count -> count == 0);
        return new SourceSummary(source, input, channels, records, counts, problems);
    }
}
