package org.galnav.console.view;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.SourceSummary;
import org.jspecify.annotations.Nullable;

/** A configured source, or one that host code feeds. */
public record SourceRow(
        String name,
        String state,
        boolean troubled,
        @Nullable String input,
        long records,
        long problems,
        @Nullable Long heardAgeS,
        List<ChannelRow> channels) {
    private static final String TASK = "source ";

    static boolean isSource(LiveStatus.Task task) {
        return task.name().startsWith(TASK);
    }

    static List<SourceRow> of(LiveStatus status, Moment moment) {
        Map<String, LiveStatus.Task> tasks = new TreeMap<>();
        status.sources().forEach(source -> tasks.put(source.name(), new LiveStatus.Task(source.name(), "open", false)));
        status.tasks().stream()
                .filter(SourceRow::isSource)
                .forEach(task -> tasks.put(task.name().substring(TASK.length()), task));
        Map<String, List<SourceSummary>> summaries =
                status.sources().stream().collect(Collectors.groupingBy(SourceSummary::name));
        return tasks.entrySet().stream()
                .map(task ->
                        of(task.getKey(), task.getValue(), summaries.getOrDefault(task.getKey(), List.of()), moment))
                .toList();
    }

    /** Nothing keeps two feeds from having one name. */
    private static SourceRow of(String name, LiveStatus.Task task, List<SourceSummary> feeds, Moment moment) {
        List<ChannelRow> channels = feeds.stream()
                .flatMap(feed -> feed.channels().stream())
                .map(channel -> ChannelRow.of(channel, moment))
                .sorted(Comparator.comparing(ChannelRow::id))
                .toList();
        return new SourceRow(
                name,
                task.state(),
                task.troubled(),
                feeds.isEmpty() ? null : feeds.get(0).input(),
                feeds.stream().mapToLong(SourceSummary::records).sum(),
                feeds.stream().mapToLong(SourceSummary::problems).sum(),
                channels.stream()
                        .flatMap(channel -> Stream.ofNullable(channel.heardAgeS()))
                        .min(Long::compare)
                        .orElse(null),
                channels);
    }

    /** One satellite's signal within a source. */
    public record ChannelRow(
            String id,
            @Nullable Satellite satellite,
            @Nullable Signal signal,
            @Nullable String format,
            ChannelSummary.PageCounts pages,
            @Nullable Long heardAgeS) {
        static ChannelRow of(ChannelSummary summary, Moment moment) {
            Channel channel = summary.channel();
            TimeSpan span = summary.span();
            return new ChannelRow(
                    channel.id(),
                    channel.satellite(),
                    channel.signal(),
                    summary.format(),
                    summary.pages(),
                    span == null ? null : moment.age(span.to()));
        }
    }
}
