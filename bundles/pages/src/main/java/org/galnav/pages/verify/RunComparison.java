package org.galnav.pages.verify;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.Satellite;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.recording.Verification;
import org.galnav.api.recording.Verifier;
import org.jspecify.annotations.Nullable;

/** Compares our pages with the receiver's as a session delivers them, in memory that does not grow with the recording. */
final class RunComparison implements Verifier.Comparison {
    private static final Comparator<Channel> BY_NUMBER = Comparator.comparing(Channel::source)
            .thenComparingInt(channel -> channel.id().length())
            .thenComparing(Channel::id);

    private final List<MessageFormat> formats;
    private final Map<Key, ChannelComparison> comparisons = new LinkedHashMap<>();
    private final Map<String, ChannelComparison> current = new HashMap<>();
    private final ComparisonTally.Budget budget = new ComparisonTally.Budget();
    private String source = "";

    RunComparison(List<MessageFormat> formats) {
        this.formats = formats;
    }

    /** Once a channel's symbols are another satellite's, all pages of the one before have come. */
    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        ChannelComparison comparison = comparison(channel);
        ChannelComparison before = current.put(channel.id(), comparison);
        if (before != null && !before.equals(comparison)) {
            before.settleAll();
            before.forget();
        }
    }

    @Override
    public void page(Page page) {
        formats.stream()
                .filter(format -> format.name().equals(page.format()))
                .findAny()
                .ifPresent(format -> comparison(page.channel()).add(page, format));
    }

    @Override
    public void receiverPage(ReceiverPage page) {
        comparison(page.channel()).add(page);
    }

    @Override
    public void sync(Channel channel, SyncEvent event) {
        comparison(channel).tally().add(event);
    }

    @Override
    public Verification result(List<SourceSummary> sources) {
        endSource();
        Map<Key, String> originals = new HashMap<>();
        sources.stream()
                .flatMap(one -> one.channels().stream())
                .filter(summary -> summary.copyOf() != null)
                .forEach(summary -> originals.put(Key.of(summary.channel()), summary.copyOf()));
        Verification.Counts total = ComparisonTally.counts(count -> comparisons.values().stream()
                .mapToLong(one -> one.tally().get(count))
                .sum());
        return new Verification(
                total,
                comparisons.values().stream()
                        .sorted(Comparator.comparing(ChannelComparison::channel, BY_NUMBER))
                        .map(one -> one.tally()
                                .result(one.channel(), one.certainFormatName(), originals.get(Key.of(one.channel()))))
                        .toList());
    }

    private ChannelComparison comparison(Channel channel) {
        if (!source.equals(channel.source())) {
            endSource();
            source = channel.source();
        }
        // The receiver's pages never learn a satellite that the recording does not name, as ours do.
        ChannelComparison unnamed = comparisons.get(new Key(source, channel.id(), null));
        return unnamed != null
                ? unnamed
                : comparisons.computeIfAbsent(
                        Key.of(channel), key -> new ChannelComparison(channel, current.values(), budget));
    }

    private void endSource() {
        comparisons.values().forEach(ChannelComparison::settleAll);
        comparisons.values().forEach(ChannelComparison::forget);
        current.clear();
    }

    private record Key(String source, String id, @Nullable Satellite satellite) {
        static Key of(Channel channel) {
            return new Key(channel.source(), channel.id(), channel.satellite());
        }
    }
}
