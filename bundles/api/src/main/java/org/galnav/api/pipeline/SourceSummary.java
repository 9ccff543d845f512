package org.galnav.api.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one source has given.
 *
 * @param name its name
 * @param input the input that reads it; null if none does
 * @param channels its channels, in order of appearance
 * @param records the records that it held ready made, as RINEX does
 * @param skipped how many things were passed over or dropped, by reason
 * @param problems how many problems were reported
 */
public record SourceSummary(
        String name,
        @Nullable String input,
        List<ChannelSummary> channels,
        long records,
        Map<String, Long> skipped,
        long problems) {
    /** Copies the collections; the reasons are sorted. */
    public SourceSummary {
        channels = List.copyOf(channels);
        skipped = Collections.unmodifiableMap(new TreeMap<>(skipped));
    }
}
