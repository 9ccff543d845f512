package org.galnav.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.LeapSeconds;
import org.galnav.api.NoResultException;
import org.galnav.api.TimeSpan;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;

/** What a command's input files gave. */
record Decoded(List<NavRecord> records, List<SourceSummary> sources) {
    /** The span of the pages with known times; empty where there were none, as in RINEX. */
    Optional<TimeSpan> pageSpan() {
        return channels().flatMap(channel -> Stream.ofNullable(channel.span())).reduce(TimeSpan::union);
    }

    Stream<ChannelSummary> channels() {
        return sources.stream().flatMap(source -> source.channels().stream());
    }

    /** The records by the name of their type in snake case, such as {@code time_offset}. */
    SortedMap<String, List<NavRecord>> recordsByType() {
        SortedMap<String, List<NavRecord>> byName = new TreeMap<>();
        records.stream()
                .collect(Collectors.groupingBy(Object::getClass))
                .forEach((type, list) -> byName.put(
                        type.getSimpleName()
                                .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_")
                                .toLowerCase(Locale.ROOT),
                        list));
        return byName;
    }

    LeapSeconds leapSeconds() {
        return LeapSecondNotice.table(records);
    }

    /**
     * Stops the command if the files gave nothing at all, with each input's advice.
     *
     * @throws NoResultException in that case
     */
    void requireAnything(Pipeline pipeline) {
        if (records.isEmpty() && channels().allMatch(channel -> channel.pages().valid() == 0)) {
            throw new NoResultException(
                    sources.stream().map(source -> whyEmpty(source, pipeline)).collect(Collectors.joining("; ")));
        }
    }

    /**
     * Stops a command that needs orbits if the files gave nothing, or only pages of formats that cannot give any.
     *
     * @throws NoResultException in that case
     */
    void requireOrbitData(Pipeline pipeline) {
        requireAnything(pipeline);
        if (records.stream().noneMatch(OrbitRecord.class::isInstance)) {
            Optional<String> limitation = pipeline.formats().stream()
                    .filter(format ->
                            channels().anyMatch(channel -> format.name().equals(channel.format())))
                    .flatMap(format -> format.limitation().stream())
                    .findFirst();
            if (limitation.isPresent()) {
                throw new NoResultException(limitation.get());
            }
        }
    }

    private static String whyEmpty(SourceSummary source, Pipeline pipeline) {
        long failed = source.channels().stream()
                .mapToLong(channel -> channel.pages().failed())
                .sum();
        if (failed > 0) {
            return source.name() + ": none of its " + failed + " pages passes the CRC";
        }
        return source.name() + ": no valid Galileo or GIOVE page or record"
                + pipeline.inputs().stream()
                        .filter(input -> input.name().equals(source.input()))
                        .flatMap(input -> input.adviceWhenEmpty().stream())
                        .map(advice -> ": " + advice)
                        .collect(Collectors.joining());
    }
}
