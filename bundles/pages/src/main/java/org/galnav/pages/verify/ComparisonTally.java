package org.galnav.pages.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.recording.Verification;
import org.galnav.api.recording.Verification.Finding;
import org.galnav.api.recording.Verification.Kind;
import org.galnav.api.recording.Verification.Ours;
import org.galnav.api.recording.Verification.Receivers;
import org.jspecify.annotations.Nullable;

/** The counts and findings of one channel. */
final class ComparisonTally {
    private final Budget budget;
    private final Map<Count, Long> counts = new EnumMap<>(Count.class);
    private final List<Finding> findings = new ArrayList<>();
    private final List<SyncEvent> events = new ArrayList<>();
    private long notListed;
    private boolean receiverLogs;

    ComparisonTally(Budget budget) {
        this.budget = budget;
    }

    long get(Count count) {
        return counts.getOrDefault(count, 0L);
    }

    void countOurs() {
        count(Count.OUR_PAGES, 1);
    }

    /** Until the receiver has logged a page, ours are counted but not listed: all of them would be. */
    void expectReceiver() {
        receiverLogs = true;
    }

    void add(SyncEvent event) {
        list(events, SyncEvent.class, event);
    }

    void onlyOurs(Page page) {
        count(Count.ONLY_OURS, 1);
        if (receiverLogs) {
            list(new Finding(Kind.ONLY_OURS, ours(page), null, List.of()));
        }
    }

    void onlyReceiver(ReceiverPage line) {
        count(Count.RECEIVER_PAGES, 1);
        count(Count.ONLY_RECEIVER, 1);
        list(new Finding(Kind.ONLY_RECEIVER, null, receivers(line), List.of()));
    }

    void compare(Page ours, LoggedPage logged) {
        count(Count.RECEIVER_PAGES, 1);
        count(Count.MATCHED_PAGES, 1);
        count(Count.COMPARED_BITS, received(ours, logged).count());
        if (logged.distance(ours) > 0) {
            count(Count.DIFFERING_PAGES, 1);
            count(
                    Count.DIFFERING_BITS,
                    received(ours, logged)
                            .filter(bit -> ours.bits().get(logged.offset() + bit)
                                    != logged.bits().get(bit))
                            .count());
            listDifferences(ours, logged);
        }
        // Halves have a flag each, and a page passes only if both do.
        ReceiverPage verdict = logged.lines().stream()
                .filter(line -> !line.valid())
                .findFirst()
                .orElse(logged.first());
        if (verdict.valid() != ours.valid()) {
            count(Count.CRC_DISAGREEMENTS, 1);
            list(new Finding(Kind.CRC_DISAGREES, ours(ours), receivers(verdict), List.of()));
        }
    }

    /** The logged bits that we decoded from this page's own symbols. Only those say anything about the channel. */
    private static IntStream received(Page ours, LoggedPage logged) {
        Bits inferred = ours.bits().inferred().orElse(null);
        IntStream all = IntStream.range(0, logged.bitCount());
        return inferred == null ? all : all.filter(bit -> !inferred.get(logged.offset() + bit));
    }

    Verification.ChannelResult result(Channel channel, @Nullable String format, @Nullable String copyOf) {
        return new Verification.ChannelResult(
                channel.source(),
                channel.id(),
                channel.satellite(),
                channel.signal(),
                format,
                copyOf,
                counts(this::get),
                findings.stream().sorted(Comparator.comparing(Finding::kind)).toList(),
                List.copyOf(events),
                notListed);
    }

    static Verification.Counts counts(ToLongFunction<Count> counts) {
        long compared = counts.applyAsLong(Count.COMPARED_BITS);
        long differing = counts.applyAsLong(Count.DIFFERING_BITS);
        return new Verification.Counts(
                counts.applyAsLong(Count.OUR_PAGES),
                counts.applyAsLong(Count.RECEIVER_PAGES),
                counts.applyAsLong(Count.MATCHED_PAGES),
                counts.applyAsLong(Count.ONLY_OURS),
                counts.applyAsLong(Count.ONLY_RECEIVER),
                counts.applyAsLong(Count.DIFFERING_PAGES),
                counts.applyAsLong(Count.CRC_DISAGREEMENTS),
                compared,
                differing,
                compared == 0 ? null : differing / (double) compared);
    }

    private static Ours ours(Page page) {
        return new Ours(
                page.channel().id(),
                Objects.requireNonNull(page.symbols()).index(),
                page.header().type(),
                page.time().map(GstTime::secondsOfWeek).orElse(null),
                page.valid());
    }

    private static Receivers receivers(ReceiverPage page) {
        return new Receivers(page.line(), page.secondsOfWeek(), page.valid());
    }

    private void listDifferences(Page ours, LoggedPage logged) {
        int offset = logged.offset();
        for (ReceiverPage line : logged.lines()) {
            Bits part = ours.bits().slice(offset, line.bits().length());
            List<Integer> bits = IntStream.range(0, part.length())
                    .filter(bit -> part.get(bit) != line.bits().get(bit))
                    .boxed()
                    .toList();
            if (!bits.isEmpty()) {
                list(new Finding(Kind.BITS_DIFFER, ours(ours), receivers(line), bits));
            }
            offset += part.length();
        }
    }

    private void count(Count what, long amount) {
        counts.merge(what, amount, Long::sum);
    }

    private void list(Finding finding) {
        list(findings, finding.kind(), finding);
    }

    private <T> void list(List<T> list, Object kind, T item) {
        if (budget.allows(kind)) {
            list.add(item);
        } else {
            notListed++;
        }
    }

    /** What is counted. */
    enum Count {
        OUR_PAGES,
        RECEIVER_PAGES,
        MATCHED_PAGES,
        ONLY_OURS,
        ONLY_RECEIVER,
        DIFFERING_PAGES,
        CRC_DISAGREEMENTS,
        COMPARED_BITS,
        DIFFERING_BITS
    }

    /** How much a run may still list. Each kind has its own share, so that no number of gaps hides a difference. */
    static final class Budget {
        private static final long PER_KIND = 10_000;

        private final Map<Object, Long> asked = new HashMap<>();

        private boolean allows(Object kind) {
            return asked.merge(kind, 1L, Long::sum) <= PER_KIND;
        }
    }
}
