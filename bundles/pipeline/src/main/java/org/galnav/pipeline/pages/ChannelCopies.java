package org.galnav.pipeline.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.ChannelSummary;

/** Finds the channels of a source that carry the same symbols as another, as a pilot channel often does. */
public final class ChannelCopies {
    private ChannelCopies() {}

    public static List<ChannelSummary> summarise(List<PageChannel> channels) {
        Map<PageChannel, ChannelSummary> summaries = new LinkedHashMap<>();
        channels.forEach(channel -> summaries.put(channel, channel.summary()));
        List<PageChannel> originals = new ArrayList<>();
        List<PageChannel> dataFirst = channels.stream()
                .filter(channel ->
                        channel.summary().symbols() > 0 && channel.tally().firstValid() != null)
                .sorted(Comparator.comparing(channel -> channel.channel().pilot()))
                .toList();
        for (PageChannel channel : dataFirst) {
            originals.stream()
                    .filter(original -> copies(channel, original))
                    .findFirst()
                    .ifPresentOrElse(
                            original -> summaries.put(channel, asCopy(channel.summary(), original)),
                            () -> originals.add(channel));
        }
        return List.copyOf(summaries.values());
    }

    private static boolean copies(PageChannel channel, PageChannel original) {
        Channel one = channel.channel();
        Channel other = original.channel();
        if (!Objects.equals(one.satellite(), other.satellite())
                || !Objects.equals(one.signal(), other.signal())
                || one.id().equals(other.id())) {
            return false;
        }
        TimeSpan span = channel.summary().span();
        TimeSpan otherSpan = original.summary().span();
        if (one.satellite() != null && span != null && otherSpan != null) {
            return span.contains(otherSpan.from()) || otherSpan.contains(span.from());
        }
        return (one.pilot() && !other.pilot())
                || Objects.equals(channel.tally().firstValid(), original.tally().firstValid());
    }

    private static ChannelSummary asCopy(ChannelSummary copy, PageChannel original) {
        return new ChannelSummary(
                copy.channel(),
                copy.format(),
                copy.symbols(),
                copy.pages(),
                copy.span(),
                original.channel().id());
    }
}
