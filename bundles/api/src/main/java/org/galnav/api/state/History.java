package org.galnav.api.state;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.jspecify.annotations.Nullable;

/** A value through time, from stretches in which it was heard. In a gap the last one holds. */
final class History<T> {
    private final NavigableMap<GstTime, T> values = new TreeMap<>();

    /** The ends of the stretches, joined where they overlap, by their starts. */
    private final NavigableMap<GstTime, GstTime> heard = new TreeMap<>();

    /** Where stretches overlap, the greatest value counts. */
    History(List<Heard<T>> stretches, Comparator<T> precedence) {
        Deque<Heard<T>> coming = stretches.stream()
                .sorted(Comparator.comparing(stretch -> stretch.span().from()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Queue<Heard<T>> open = new PriorityQueue<>(Comparator.comparing(Heard::value, precedence.reversed()));
        while (!coming.isEmpty() || !open.isEmpty()) {
            GstTime now = next(coming.peek(), open.peek());
            while (!coming.isEmpty() && coming.element().span().from().equals(now)) {
                cover(coming.element().span());
                open.add(coming.remove());
            }
            while (!open.isEmpty() && open.element().span().to().isBefore(now)) {
                open.remove();
            }
            if (!open.isEmpty()
                    && (values.isEmpty()
                            || !values.lastEntry()
                                    .getValue()
                                    .equals(open.element().value()))) {
                values.put(now, open.element().value());
            }
        }
    }

    /** Null before anything was heard. */
    @Nullable
    T at(GstTime time) {
        Map.Entry<GstTime, T> entry = values.floorEntry(time);
        return entry == null ? null : entry.getValue();
    }

    /** When anything was last heard, up to a time; null if never. */
    @Nullable
    GstTime lastHeard(GstTime time) {
        Map.Entry<GstTime, GstTime> entry = heard.floorEntry(time);
        return entry == null ? null : entry.getValue().isBefore(time) ? entry.getValue() : time;
    }

    /** When anything is next heard, after a time; null if never. */
    @Nullable
    GstTime nextHeard(GstTime time) {
        return heard.higherKey(time);
    }

    /** The times at which the value changes. */
    SortedSet<GstTime> changes() {
        return values.navigableKeySet();
    }

    private GstTime next(@Nullable Heard<T> coming, @Nullable Heard<T> leading) {
        if (leading == null) {
            return Objects.requireNonNull(coming).span().from();
        }
        GstTime over = new GstTime(leading.span().to().nanos() + 1);
        return coming != null && coming.span().from().isBefore(over)
                ? coming.span().from()
                : over;
    }

    private void cover(TimeSpan span) {
        Map.Entry<GstTime, GstTime> last = heard.lastEntry();
        if (last == null || last.getValue().isBefore(span.from())) {
            heard.put(span.from(), span.to());
        } else if (last.getValue().isBefore(span.to())) {
            heard.put(last.getKey(), span.to());
        }
    }

    record Heard<T>(T value, TimeSpan span) {}
}
