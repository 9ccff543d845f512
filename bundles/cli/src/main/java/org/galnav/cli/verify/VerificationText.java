package org.galnav.cli.verify;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.recording.Verification;
import org.galnav.api.recording.Verification.ChannelResult;
import org.galnav.api.recording.Verification.Counts;
import org.galnav.api.recording.Verification.Finding;
import org.galnav.api.recording.Verification.Kind;
import org.galnav.api.recording.Verification.Ours;
import org.galnav.api.recording.Verification.Receivers;
import org.galnav.cli.CsvRow;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code verify} for people. */
final class VerificationText {
    private static final int SHOWN_PER_KIND = 20;

    private VerificationText() {}

    static void print(Verification verification, Terminal terminal) throws IOException {
        String source = null;
        for (ChannelResult channel : verification.channels()) {
            if (!channel.source().equals(source)) {
                source = channel.source();
                terminal.println("%s", source.replaceAll("\\p{Cc}", "?"));
            }
            print(channel, terminal);
        }
        terminal.println("\nall channels: %s", comparison(verification.total()));
    }

    /** The counts of matched pages and their bits, in one line. */
    static String comparison(Counts counts) {
        Double ber = counts.ber();
        if (ber == null) {
            return "nothing to compare";
        }
        return String.format(
                Locale.ROOT,
                "%d matched, %d differing; %d of %d bits differ, BER %s; CRC disagreements: %d",
                counts.matchedPages(),
                counts.differingPages(),
                counts.differingBits(),
                counts.comparedBits(),
                ber == 0 ? "0" : String.format(Locale.ROOT, "%.2e", ber),
                counts.crcDisagreements());
    }

    private static void print(ChannelResult channel, Terminal terminal) throws IOException {
        Counts counts = channel.counts();
        terminal.println(
                "\nchannel %s: %s %s, %s%s",
                channel.channel().replaceAll("\\p{Cc}", "?"),
                Objects.toString(channel.satellite(), "unknown satellite"),
                Objects.toString(channel.signal(), "on an unknown signal"),
                Objects.toString(channel.format(), "unknown format"),
                channel.copyOf() == null ? "" : ", a copy of channel " + channel.copyOf());
        terminal.println(
                "  pages: %d ours, %d the receiver's; %d only ours, %d only the receiver's",
                counts.ourPages(), counts.receiverPages(), counts.onlyOurs(), counts.onlyReceiver());
        terminal.println("  %s", comparison(counts));
        for (Kind kind : Kind.values()) {
            List<Finding> findings = channel.findings().stream()
                    .filter(finding -> finding.kind() == kind)
                    .toList();
            list(findings, finding -> describe(finding, channel), terminal);
        }
        for (SyncEvent event : channel.syncEvents()) {
            String shift = event.shift() == 0 ? "" : String.format(Locale.ROOT, " by %+d", event.shift());
            terminal.println(
                    "  sync %s%s at symbol %d", event.kind().name().toLowerCase(Locale.ROOT), shift, event.index());
        }
        if (channel.notListed() > 0) {
            terminal.println("  %d more findings and events are past the limit of what is listed", channel.notListed());
        }
    }

    private static void list(List<Finding> findings, Function<Finding, String> text, Terminal terminal)
            throws IOException {
        for (Finding finding : findings.subList(0, Math.min(findings.size(), SHOWN_PER_KIND))) {
            terminal.println("  %s", text.apply(finding));
        }
        if (findings.size() > SHOWN_PER_KIND) {
            terminal.println("  and %d more of these, which --json lists", findings.size() - SHOWN_PER_KIND);
        }
    }

    private static String describe(Finding finding, ChannelResult channel) {
        String what = switch (finding.kind()) {
            case BITS_DIFFER ->
                (finding.bits().size() == 1 ? "differs in bit " : "differs in bits ")
                        + finding.bits().stream().map(String::valueOf).collect(Collectors.joining(" "));
            case CRC_DISAGREES -> "CRC disagrees";
            case ONLY_RECEIVER -> "only the receiver's";
            case ONLY_OURS -> "only ours";
        };
        return what + ": "
                + Stream.concat(
                                Stream.ofNullable(finding.ours()).map(ours -> describe(ours, channel)),
                                Stream.ofNullable(finding.receiver()).map(VerificationText::describe))
                        .collect(Collectors.joining(" against "));
    }

    private static String describe(Ours ours, ChannelResult channel) {
        return "page" + (ours.type().isPresent() ? " " + ours.type().getAsInt() : "") + " at symbol "
                + ours.symbolIndex()
                + (ours.channel().equals(channel.channel()) ? "" : " of channel " + ours.channel())
                + details(ours.tow(), ours.crc());
    }

    private static String describe(Receivers receivers) {
        return "line " + receivers.line() + details(receivers.tow(), receivers.crc());
    }

    private static String details(@Nullable Double tow, boolean crc) {
        return (tow == null ? " (" : " (TOW " + CsvRow.tow(GstTime.ofWeek(0, tow)) + ", ")
                + (crc ? "CRC Y)" : "CRC N)");
    }
}
