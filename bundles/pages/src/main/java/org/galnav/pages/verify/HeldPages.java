package org.galnav.pages.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.galnav.api.page.Page;

/** Our latest pages of one channel, and the search among them for a page that the receiver logged. */
final class HeldPages {
    private final Deque<Held> inOrder = new ArrayDeque<>();
    private final Map<OptionalLong, List<Held>> bySlot = new HashMap<>();

    void add(Page page, long index, OptionalLong slot) {
        Held held = new Held(page, index, slot);
        inOrder.add(held);
        bySlot.computeIfAbsent(slot, first -> new ArrayList<>(1)).add(held);
    }

    /** Drops all but the latest pages, and tells of those that no logged page claimed. */
    void keep(int count, Consumer<Page> unclaimed) {
        while (inOrder.size() > count) {
            Held oldest = inOrder.remove();
            bySlot.computeIfPresent(oldest.slot, (slot, list) -> list.remove(oldest) && list.isEmpty() ? null : list);
            if (!oldest.claimed) {
                unclaimed.accept(oldest.page);
            }
        }
    }

    /** Our page in the same slot, within some symbols of the logged one, whatever its bits; or else a look-alike. */
    Optional<Page> claim(LoggedPage logged, long reach) {
        ToLongFunction<Held> gap = held -> Math.abs(held.index - logged.first().symbolsBefore());
        Comparator<Held> likeliest = Comparator.<Held, Boolean>comparing(held -> held.claimed)
                .thenComparingInt(held -> logged.distance(held.page))
                .thenComparingLong(gap);
        Optional<Held> found = inSlot(logged.slot())
                .filter(held -> logged.slot().isPresent() && gap.applyAsLong(held) <= reach && logged.fits(held.page))
                .min(likeliest)
                .or(() -> lookAlikes(logged).filter(held -> !held.claimed).min(likeliest));
        found.ifPresent(held -> held.claimed = true);
        return found.map(held -> held.page);
    }

    Optional<Page> lookAlike(LoggedPage logged) {
        return lookAlikes(logged).map(held -> held.page).min(Comparator.comparingInt(logged::distance));
    }

    private Stream<Held> lookAlikes(LoggedPage logged) {
        Stream<Held> possible = logged.slot().isEmpty()
                ? inOrder.stream()
                : Stream.concat(inSlot(logged.slot()), inSlot(OptionalLong.empty()));
        return possible.filter(held -> logged.looksLike(held.page));
    }

    private Stream<Held> inSlot(OptionalLong slot) {
        return bySlot.getOrDefault(slot, List.of()).stream();
    }

    private static final class Held {
        final Page page;
        final long index;
        final OptionalLong slot;
        boolean claimed;

        Held(Page page, long index, OptionalLong slot) {
            this.page = page;
            this.index = index;
            this.slot = slot;
        }
    }
}
