package org.galnav.api.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.jspecify.annotations.Nullable;

/** One kind of system data among some senders: what most of them are sending at a time. */
final class Poll {
    /** A reception may be this much out of date and its value still be on the air, s. */
    static final double SLACK = Reception.REFRESH_SECONDS + 100;

    /** Of one sender's stretches that overlap, the one that began later. */
    private static final Comparator<Vote> LATER = Comparator.comparing(Vote::began)
            .thenComparing(Vote::lasting)
            .thenComparing((one, other) -> one.value().equals(other.value())
                    ? 0
                    : one.value().toString().compareTo(other.value().toString()));

    private final List<History<Vote>> senders;

    private final BiPredicate<Vote, GstTime> stands;

    /** {@code stands} says whether a vote that was not heard at a time still counts then. */
    Poll(List<Vote> votes, BiPredicate<Vote, GstTime> stands) {
        this.stands = stands;
        senders = votes.stream()
                .collect(Collectors.groupingBy(
                        vote -> Objects.toString(vote.record().origin().sender()),
                        TreeMap::new,
                        Collectors.mapping(vote -> new History.Heard<>(vote, vote.span()), Collectors.toList())))
                .values()
                .stream()
                .map(stretches -> new History<>(stretches, LATER))
                .toList();
    }

    /** The winner at a time, or else at the next time at which there is one; in either case within some seconds. */
    @Nullable
    Vote near(GstTime time, double seconds) {
        GstTime last = senders.stream()
                .flatMap(sender -> Stream.ofNullable(sender.lastHeard(time)))
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (last != null && time.secondsSince(last) <= seconds) {
            return winner(last);
        }
        return senders.stream()
                .flatMap(sender -> Stream.ofNullable(sender.nextHeard(time)))
                .min(Comparator.naturalOrder())
                .filter(next -> next.secondsSince(time) <= seconds)
                .map(this::winner)
                .orElse(null);
    }

    /** At a time at which somebody was heard. A tie goes to the value that is still being heard, and then to the newer. */
    private Vote winner(GstTime time) {
        Map<Object, List<Vote>> byValue = new HashMap<>();
        Map<Object, GstTime> lastHeard = new HashMap<>();
        for (History<Vote> sender : senders) {
            Vote vote = sender.at(time);
            GstTime heard = sender.lastHeard(time);
            if (vote != null
                    && heard != null
                    && (heard.equals(time)
                            || (vote.lasting() && time.secondsSince(heard) <= SLACK && stands.test(vote, time)))) {
                byValue.computeIfAbsent(vote.value(), first -> new ArrayList<>())
                        .add(vote);
                lastHeard.merge(vote.value(), heard, (one, other) -> one.isAfter(other) ? one : other);
            }
        }
        Comparator<Vote> better = Comparator.<Vote>comparingInt(vote ->
                        Objects.requireNonNull(byValue.get(vote.value())).size())
                .thenComparing(vote -> Objects.requireNonNull(lastHeard.get(vote.value())))
                .thenComparing(LATER);
        return byValue.values().stream()
                .map(votes -> Collections.min(votes, LATER))
                .max(better)
                .orElseThrow();
    }

    /**
     * A stretch in which one sender sent one value.
     *
     * @param value what two records share if they say the same
     * @param lasting whether the stretch is a {@link Reception}, and may have gone on; if not, it is one record's instant
     */
    record Vote(NavRecord record, Object value, TimeSpan span, boolean lasting) {
        GstTime began() {
            return span.from();
        }
    }
}
