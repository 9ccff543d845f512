package org.galnav.api.correction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.NavRecord;

/**
 * The messages among some records, and what they put in force when. A correction holds from when its message was complete
 * to the end of its validity, as it would in a receiver. The order of the records does not matter.
 */
public final class CorrectionHistory {
    private static final Comparator<HasMessage> IN_ORDER = Comparator.comparing(
                    (HasMessage message) -> message.reference().orElse(null),
                    Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(HasMessage::checked);

    private final List<HasMessage> messages;
    private final NavigableSet<GstTime> stops = new TreeSet<>();
    private final NavigableMap<GstTime, List<HasMessage>> byReference = new TreeMap<>();
    private final Map<CorrectedSatellite, NavigableMap<GstTime, List<Sent>>> bySatellite = new ConcurrentHashMap<>();
    private int longestValidity;

    /** Takes the records of this package, and passes over all others. */
    public CorrectionHistory(Collection<? extends NavRecord> records) {
        Set<Object> withdrawn = new HashSet<>();
        List<HasMessage> all = new ArrayList<>();
        for (NavRecord record : records) {
            if (record instanceof HasMessage message) {
                all.add(message);
            } else if (record instanceof HasWithdrawal) {
                withdrawn.add(record.key());
            } else if (record instanceof HasStop && record.origin().time() != null) {
                stops.add(record.origin().time());
            }
        }
        all.removeIf(message -> withdrawn.contains(message.key()));
        messages = distinct(all);
        messages.forEach(this::index);
    }

    /** The messages that were not withdrawn, each once, by reference time. Those without one come last. */
    public List<HasMessage> messages() {
        return messages;
    }

    /** The times within a span at which what is in force can change, and the span's ends, in order. */
    public List<GstTime> changes(TimeSpan within) {
        NavigableSet<GstTime> times = new TreeSet<>(stops);
        times.add(within.from());
        times.add(within.to());
        recent(byReference, within)
                .forEach((reference, sent) -> sent.forEach(message -> {
                    times.add(start(message, reference));
                    message.corrections().stream()
                            .mapToInt(Correction::validSeconds)
                            .distinct()
                            .forEach(seconds -> times.add(reference.plusSeconds(seconds)));
                }));
        return List.copyOf(times.subSet(within.from(), true, within.to(), true));
    }

    /** The latest clock for which there is an orbit of the same mask and IOD set, with that orbit. */
    public HasOffer at(CorrectedSatellite satellite, GstTime time) {
        List<Sent> valid = valid(satellite, time);
        GstTime stop = stops.floor(time);
        boolean stopped = stop != null && valid.removeIf(sent -> !sent.start.isAfter(stop));
        HasOffer.Lack lack = stopped ? HasOffer.Lack.STOPPED : HasOffer.Lack.NO_CLOCK;
        for (Sent sent : valid) {
            if (sent.correction instanceof Correction.Clock clock) {
                HasOffer found = sent.message.testMode() ? HasOffer.Lack.TEST_MODE : pair(clock, sent.message, valid);
                if (found != HasOffer.Lack.NO_ORBIT) {
                    return found;
                }
                lack = HasOffer.Lack.NO_ORBIT;
            }
        }
        return lack;
    }

    private static HasOffer pair(Correction.Clock clock, HasMessage message, List<Sent> valid) {
        if (clock.metres().isEmpty()) {
            return clock.doNotUse() ? HasOffer.Lack.DO_NOT_USE : HasOffer.Lack.NOT_AVAILABLE;
        }
        for (Sent sent : valid) {
            if (sent.correction instanceof Correction.Position position
                    && !sent.message.testMode()
                    && sent.message.maskId() == message.maskId()
                    && sent.message.iodSetId() == message.iodSetId()) {
                return position.available()
                        ? new HasOffer.Corrections(position, clock.metres().getAsDouble(), codeBiases(valid))
                        : HasOffer.Lack.NOT_AVAILABLE;
            }
        }
        return HasOffer.Lack.NO_ORBIT;
    }

    private static Map<String, Double> codeBiases(List<Sent> valid) {
        Map<String, Double> biases = new HashMap<>();
        Set<Integer> seen = new HashSet<>();
        for (Sent sent : valid) {
            if (sent.correction instanceof Correction.CodeBias bias
                    && !sent.message.testMode()
                    && seen.add(bias.signal())) {
                bias.satellite()
                        .gnss()
                        .rinexCode(bias.signal())
                        .ifPresent(code -> bias.metres().ifPresent(metres -> biases.put(code, metres)));
            }
        }
        return biases;
    }

    /** The latest first, so that a subset comes before the full set of its message. */
    private List<Sent> valid(CorrectedSatellite satellite, GstTime time) {
        List<Sent> valid = new ArrayList<>();
        recent(bySatellite.computeIfAbsent(satellite, this::historyOf), TimeSpan.at(time))
                .forEach((reference, all) -> {
                    for (Sent sent : all) {
                        int seconds = sent.correction.validSeconds();
                        if (!sent.start.isAfter(time) && seconds > 0 && time.secondsSince(reference) <= seconds) {
                            valid.add(sent);
                        }
                    }
                });
        Collections.reverse(valid);
        return valid;
    }

    private NavigableMap<GstTime, List<Sent>> historyOf(CorrectedSatellite satellite) {
        NavigableMap<GstTime, List<Sent>> own = new TreeMap<>();
        byReference.forEach((reference, all) -> own.put(
                reference,
                all.stream()
                        .flatMap(message -> message.corrections().stream()
                                .filter(correction -> correction.satellite().equals(satellite))
                                .map(correction -> new Sent(correction, message, start(message, reference))))
                        .toList()));
        return own;
    }

    private <T> Map<GstTime, T> recent(NavigableMap<GstTime, T> all, TimeSpan span) {
        return all.subMap(span.from().plusSeconds(-longestValidity), true, span.to(), true);
    }

    private static GstTime start(HasMessage message, GstTime reference) {
        GstTime received = Objects.requireNonNull(message.origin().time());
        return received.isAfter(reference) ? received : reference;
    }

    private void index(HasMessage message) {
        message.reference()
                .ifPresent(reference -> byReference
                        .computeIfAbsent(reference, first -> new ArrayList<>())
                        .add(message));
        for (Correction correction : message.corrections()) {
            longestValidity = Math.max(longestValidity, correction.validSeconds());
        }
    }

    /** A message can be there unchecked and checked, and from a source without times as well. */
    private static List<HasMessage> distinct(List<HasMessage> all) {
        Map<Object, HasMessage> best = new LinkedHashMap<>();
        Set<Bits> timed = new HashSet<>();
        for (HasMessage message : all) {
            best.merge(
                    List.of(message.bits(), message.reference(), message.testMode()),
                    message,
                    CorrectionHistory::better);
            message.reference().ifPresent(reference -> timed.add(message.bits()));
        }
        return best.values().stream()
                .filter(message -> message.origin().time() != null || !timed.contains(message.bits()))
                .sorted(IN_ORDER)
                .toList();
    }

    private static HasMessage better(HasMessage one, HasMessage other) {
        if (one.checked() == other.checked()
                || one.corrections().isEmpty()
                || other.corrections().isEmpty()) {
            return (HasMessage) one.merge(other);
        }
        return one.checked() ? one : other;
    }

    private record Sent(Correction correction, HasMessage message, GstTime start) {}
}
