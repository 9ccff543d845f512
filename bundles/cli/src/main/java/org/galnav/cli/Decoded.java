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
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.InForce;
import org.galnav.api.state.NavigationState;
import org.jspecify.annotations.Nullable;

/** What a command's input files gave. */
public final class Decoded {
    private final Pipeline pipeline;
    private final List<NavRecord> records;
    private final List<SourceSummary> sources;
    private final List<ProcessorStatus> processors;
    private final boolean live;
    private @Nullable NavigationState state;

    Decoded(Pipeline pipeline, Session closed) {
        this.pipeline = pipeline;
        records = closed.records();
        sources = closed.summaries().stream()
                .filter(source -> source.input() != null)
                .toList();
        processors = closed.processors();
        live = false;
    }

    /** What the live store holds now. */
    public Decoded(Pipeline pipeline, NavigationStore store) {
        this.pipeline = pipeline;
        records = store.records(NavRecord.class);
        sources = List.of();
        processors = List.of();
        live = true;
    }

    private Decoded(Decoded all, List<NavRecord> records) {
        this.pipeline = all.pipeline;
        this.records = List.copyOf(records);
        this.sources = all.sources;
        this.processors = all.processors;
        this.live = all.live;
    }

    /** The same files with other records, such as the authenticated ones only. */
    public Decoded with(List<NavRecord> others) {
        return new Decoded(this, others);
    }

    /** The records without repeats, those of processors included. */
    public List<NavRecord> records() {
        return records;
    }

    /** A summary for each file of a known kind. */
    public List<SourceSummary> sources() {
        return sources;
    }

    /** How the work of each processor ended. */
    public List<ProcessorStatus> processors() {
        return processors;
    }

    /** The span of the pages with known times; empty where there were none, as in RINEX. For the store, its end. */
    public Optional<TimeSpan> pageSpan() {
        if (live) {
            return state().end().map(TimeSpan::at);
        }
        return channels().flatMap(channel -> Stream.ofNullable(channel.span())).reduce(TimeSpan::union);
    }

    /** The channels of all sources. */
    public Stream<ChannelSummary> channels() {
        return sources.stream().flatMap(source -> source.channels().stream());
    }

    /** The records by the name of their type in snake case, such as {@code time_offset}. */
    public SortedMap<String, List<NavRecord>> recordsByType() {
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

    /** The built-in leap seconds, and those that the records announce. */
    public LeapSeconds leapSeconds() {
        return state().leapSeconds();
    }

    /** What the records say is in force. */
    public NavigationState state() {
        if (state == null) {
            state = NavigationState.of(records);
        }
        return state;
    }

    /** Warns if some of the system data at the end is an unhealthy satellite's. */
    public void warnOfDoubtfulData(Terminal terminal) {
        state().end().stream()
                .flatMap(end -> Stream.<Optional<? extends InForce<?>>>of(
                        state().ionosphere(end),
                        state().timeOffset(TimeOffset.Scale.UTC, end),
                        state().timeOffset(TimeOffset.Scale.GPS, end)))
                .flatMap(Optional::stream)
                .filter(InForce::doubtful)
                .map(data -> String.valueOf(data.record().origin().sender()))
                .distinct()
                .forEach(sender -> terminal.warn("ionosphere or time offsets are taken from " + sender
                        + ", which is not healthy: no healthy satellite sent any"));
    }

    /**
     * Stops the command if the files gave nothing at all, with each input's advice.
     *
     * @throws NoResultException in that case
     */
    public void requireAnything() {
        if (records.isEmpty() && channels().allMatch(channel -> channel.pages().valid() == 0)) {
            throw new NoResultException(sources.stream().map(this::whyEmpty).collect(Collectors.joining("; ")));
        }
    }

    /**
     * Stops a command that needs orbits if the files gave nothing, or only pages of formats that cannot give any.
     *
     * @throws NoResultException in that case
     */
    public void requireOrbitData() {
        requireAnything();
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

    private String whyEmpty(SourceSummary source) {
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
