package org.galnav.cli.status;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.cli.Json;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code galnav:status}, present where the live bundle runs. */
@Command(name = "status", description = "Show the live sources, channels, listeners and exports.")
@Component(
        name = "org.galnav.cli.StatusCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=status")
public final class StatusCommand implements Subcommand {
    private static final String CHANNEL_ROW = "  %-10s %-4s %-6s %-10s %9s %8s %7s %6s %8s  %s";

    private final LiveDecoder decoder;
    private final NavigationStore store;

    @Option(names = "--json", description = "Write the same as JSON.")
    boolean json;

    @Activate
    public StatusCommand(@Reference LiveDecoder decoder, @Reference NavigationStore store) {
        this.decoder = decoder;
        this.store = store;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        LiveStatus live = decoder.status();
        SortedMap<String, Long> stored = store.records(NavRecord.class).stream()
                .collect(Collectors.groupingBy(
                        record -> record.getClass().getSimpleName(), TreeMap::new, Collectors.counting()));
        if (json) {
            Json.write(
                    new Status(live.tasks(), live.sources(), live.listeners(), stored, store.expired()),
                    terminal.out());
            return;
        }
        if (live.tasks().isEmpty() && live.sources().isEmpty()) {
            terminal.println("no live source: configure org.galnav.source, or push data to the LiveDecoder service");
        }
        for (LiveStatus.Task task : live.tasks()) {
            terminal.println(
                    "%s: %s%s",
                    task.name(),
                    task.troubled() ? "TROUBLE: " : "",
                    task.state().replaceAll("\\p{Cc}", "?"));
        }
        for (SourceSummary source : live.sources()) {
            print(source, terminal);
        }
        terminal.println("store: %s; %d expired", stored.isEmpty() ? "empty" : counts(stored), store.expired());
        for (LiveStatus.Listener listener : live.listeners()) {
            terminal.println(
                    "listener %s: %d delivered, %d queued, %d dropped, %d failed",
                    listener.name(), listener.delivered(), listener.queued(), listener.dropped(), listener.failed());
        }
    }

    private static void print(SourceSummary source, Terminal terminal) throws IOException {
        terminal.println("%s: input %s, %d problems", source.name(), known(source.input()), source.problems());
        terminal.println(
                CHANNEL_ROW,
                "channel",
                "sat",
                "signal",
                "format",
                "valid",
                "rescued",
                "failed",
                "held",
                "dropped",
                "last page");
        for (ChannelSummary channel : source.channels()) {
            ChannelSummary.PageCounts pages = channel.pages();
            terminal.println(
                    CHANNEL_ROW,
                    channel.channel().id(),
                    known(channel.channel().satellite()),
                    known(channel.channel().signal()),
                    known(channel.format()),
                    pages.valid(),
                    pages.rescued(),
                    pages.failed(),
                    pages.held(),
                    pages.dropped(),
                    channel.span() == null ? "-" : channel.span().to());
        }
        if (!source.skipped().isEmpty()) {
            terminal.println("  passed over: %s", counts(source.skipped()));
        }
    }

    private static String counts(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    private static Object known(@Nullable Object value) {
        return value == null ? "-" : value;
    }

    record Status(
            List<LiveStatus.Task> tasks,
            List<SourceSummary> sources,
            List<LiveStatus.Listener> listeners,
            Map<String, Long> stored,
            long expired) {}
}
