package org.galnav.osnma.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.osnma.message.RootKey;
import org.galnav.osnma.message.SigningKey;
import org.galnav.osnma.message.Subframes;

/** The verified root keys, and what they say about each other: which keys and chains are replaced or revoked. */
final class SignedHistory {
    /** Years of changes, since only the first and the last of a run of hourly messages are kept. */
    private static final int LIMIT = 48;

    private final List<Signed> messages = new ArrayList<>();

    List<Signed> all() {
        return messages;
    }

    void add(Signed message) {
        messages.add(message);
        LongSummaryStatistics starts = messages.stream()
                .filter(message::repeats)
                .mapToLong(Signed::start)
                .summaryStatistics();
        messages.removeIf(
                other -> other.repeats(message) && other.start() > starts.getMin() && other.start() < starts.getMax());
        if (messages.size() > LIMIT) {
            messages.remove(0);
        }
    }

    /** Whether by some sub-frame a successor has taken over from a key. That happens within its first root key's hour. */
    boolean isReplaced(SigningKey key, long subframe) {
        return successors(key).anyMatch(message -> subframe >= message.start() + Subframes.PER_HOUR);
    }

    boolean isRevoked(SigningKey key) {
        return successors(key).anyMatch(Signed::revokesKeys);
    }

    boolean revokesChainOf(RootKey root) {
        return messages.stream().anyMatch(message -> message.revokesChainOf(root));
    }

    /** The messages of later keys. Within a tree the IDs rise; otherwise the order of first use tells. */
    private Stream<Signed> successors(SigningKey key) {
        List<Bits> inOrderOfUse = messages.stream()
                .sorted(Comparator.comparingLong(Signed::start))
                .map(message -> message.signer().point())
                .distinct()
                .toList();
        int place = inOrderOfUse.indexOf(key.point());
        return messages.stream().filter(message -> {
            SigningKey other = message.signer();
            boolean numbered = Objects.equals(other.tree(), key.tree())
                    && other.id().isPresent()
                    && key.id().isPresent();
            return numbered
                    ? other.id().getAsInt() > key.id().getAsInt()
                    : place >= 0 && inOrderOfUse.indexOf(other.point()) > place;
        });
    }
}
