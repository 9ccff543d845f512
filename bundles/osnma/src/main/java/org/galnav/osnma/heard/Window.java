package org.galnav.osnma.heard;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.osnma.message.NmaHeader;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/**
 * The last hour's worth of sub-frames that had any page. They leave in the order in which they came, so a gap loses
 * nothing, and pages with a wrong time cannot stay for ever.
 */
public final class Window {
    private static final int ROUNDS = Subframes.PER_HOUR + 8;

    private final NavigableMap<Long, Round> inOrder = new TreeMap<>();
    private final Map<Long, Round> byArrival = new LinkedHashMap<>();
    private final Consumer<Round> onLeaving;

    public Window(Consumer<Round> onLeaving) {
        this.onLeaving = onLeaving;
    }

    /** The page's round; null if the page is a repeat. */
    public @Nullable Round add(Heard heard) {
        Round round = round(heard.subframe());
        if (round == null) {
            round = new Round(heard.subframe());
            inOrder.put(round.number(), round);
            byArrival.put(round.number(), round);
            if (byArrival.size() > ROUNDS) {
                Round oldest = byArrival.values().iterator().next();
                byArrival.remove(oldest.number());
                inOrder.remove(oldest.number());
                onLeaving.accept(oldest);
            }
        }
        return round.add(heard) ? round : null;
    }

    public @Nullable Round round(long number) {
        return byArrival.get(number);
    }

    /** In order of time. */
    public Collection<Round> rounds() {
        return inOrder.values();
    }

    /** All pages, in an order that would fill another window alike. */
    public Stream<Heard> pages() {
        return byArrival.values().stream()
                .flatMap(round -> round.subframes().stream())
                .flatMap(Subframe::ownPages);
    }

    /**
     * A round's header. If none was heard, that of the nearest rounds of its hour, since chains change on the hour; null
     * if those disagree, or say "don't use", which may begin at any time.
     */
    public @Nullable NmaHeader header(Round round) {
        if (round.header() != null) {
            return round.header();
        }
        long hour = round.number() - Math.floorMod(round.number(), Subframes.PER_HOUR);
        NmaHeader before =
                firstHeader(inOrder.subMap(hour, true, round.number(), false).descendingMap());
        NmaHeader after = firstHeader(inOrder.subMap(round.number(), false, hour + Subframes.PER_HOUR, false));
        NmaHeader header = before == null ? after : before;
        boolean agreed = before == null || after == null || before.service() == after.service();
        return agreed && header != null && header.service() != AuthenticationStatus.Service.DO_NOT_USE ? header : null;
    }

    private static @Nullable NmaHeader firstHeader(Map<Long, Round> rounds) {
        for (Round round : rounds.values()) {
            if (round.header() != null) {
                return round.header();
            }
        }
        return null;
    }
}
