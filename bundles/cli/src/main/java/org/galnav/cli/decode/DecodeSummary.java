package org.galnav.cli.decode;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.Ephemeris;
import org.galnav.cli.Decoded;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** What {@code decode} prints: a row for each channel, then what was passed over and what was found. */
final class DecodeSummary {

    private final Decoded decoded;
    private final FormatNames formats;
    private final List<Ephemeris> ephemerides;

    DecodeSummary(Decoded decoded, List<MessageFormat> formats) {
        this.decoded = decoded;
        this.formats = new FormatNames(formats);
        this.ephemerides = decoded.records().stream()
                .filter(Ephemeris.class::isInstance)
                .map(Ephemeris.class::cast)
                .toList();
    }

    void print(Terminal terminal) throws IOException {
        for (SourceSummary source : decoded.sources()) {
            terminal.println("%s (%s)", Terminal.printable(source.name()), String.valueOf(source.input()));
            printChannels(source, terminal);
            if (source.records() > 0) {
                terminal.println("  records read: %d", source.records());
            }
            for (Map.Entry<String, Long> skipped : source.skipped().entrySet()) {
                terminal.println("  passed over: %d x %s", skipped.getValue(), skipped.getKey());
            }
            if (source.problems() > 0) {
                terminal.println("  problems: %d", source.problems());
            }
        }
        long valid =
                decoded.channels().mapToLong(channel -> channel.pages().valid()).sum();
        long failed = decoded.channels()
                .mapToLong(channel -> channel.pages().failed())
                .sum();
        terminal.println("%d valid pages, %d failed; %d ephemeris sets", valid, failed, sets(ephemerides.stream()));
        String others = decoded.recordsByType().entrySet().stream()
                .filter(entry -> !(entry.getValue().get(0) instanceof Ephemeris))
                .map(entry -> entry.getValue().size() + " " + entry.getKey().replace('_', ' '))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            terminal.println("other records: %s", others);
        }
        boolean e6 = decoded.channels()
                .anyMatch(row -> "cnav".equals(row.format()) && row.pages().valid() > 0);
        for (ProcessorStatus processor : decoded.processors()) {
            // A report asks for HAS whatever the input is.
            if (e6 || !processor.name().equals("has")) {
                terminal.println("%s: %s", processor.name(), Terminal.printable(processor.state()));
            }
        }
        if (e6
                && decoded.processors().stream()
                        .noneMatch(processor -> processor.name().equals("has"))) {
            terminal.println("--corrections F.csv decodes the HAS messages in the E6-B pages");
        }
    }

    private void printChannels(SourceSummary source, Terminal terminal) throws IOException {
        if (source.channels().isEmpty()) {
            return;
        }
        printRow(terminal, "sat", "signal", "format", "valid", "rescued", "failed", "sets", "from (GST)", "to", "");
        Comparator<ChannelSummary> order = Comparator.comparing(
                row -> row.channel().satellite() + " " + row.channel().signal());
        for (ChannelSummary row : source.channels().stream().sorted(order).toList()) {
            Channel channel = row.channel();
            TimeSpan span = row.span();
            printRow(
                    terminal,
                    channel.satellite(),
                    channel.signal(),
                    formats.certain(channel, row.format()),
                    row.pages().valid(),
                    row.pages().rescued(),
                    row.pages().failed(),
                    sets(ephemerides.stream().filter(set -> cameOn(channel, set))),
                    span == null ? null : span.from(),
                    span == null ? null : span.to(),
                    remark(row, source));
        }
    }

    private static void printRow(Terminal terminal, @Nullable Object... cells) throws IOException {
        Object[] texts =
                Stream.of(cells).map(cell -> Objects.toString(cell, "?")).toArray();
        terminal.println(
                "%s",
                String.format(Locale.ROOT, "  %-4s %-6s %-9s %9s %8s %8s %5s  %-19s  %-19s  %s", texts)
                        .stripTrailing());
    }

    private static String remark(ChannelSummary row, SourceSummary source) {
        String name = row.symbols() > 0 && source.channels().size() > 1
                ? "channel " + row.channel().id()
                : "";
        return Terminal.printable(row.copyOf() == null ? name : name + ", a copy of channel " + row.copyOf());
    }

    private static boolean cameOn(Channel channel, Ephemeris set) {
        return set.satellite().equals(channel.satellite())
                && channel.signal() != null
                && set.origin().signals().contains(channel.signal());
    }

    /** A set whose health changed is several records. */
    private static long sets(Stream<Ephemeris> records) {
        return records.map(set -> List.of(
                        set.satellite(),
                        set.message(),
                        set.iodNav(),
                        set.orbit().toe()))
                .distinct()
                .count();
    }
}
