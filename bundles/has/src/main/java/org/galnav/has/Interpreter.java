package org.galnav.has;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.correction.HasMessage;

/** Reads each restored message with its mask, and keeps it back until that has come. */
final class Interpreter {
    /** How far from a message its mask may have been sent. Mask IDs are used again. */
    private static final int MASK_SECONDS = 1800;

    private static final int MAX_KEPT = 256;

    private final Outlet outlet;
    private final Deque<HasMessage> masks;

    /** The messages that have had no mask, or an unchecked one only. */
    private final Deque<HasMessage> waiting;

    Interpreter(Outlet outlet) {
        this.outlet = outlet;
        masks = outlet.memory("masks", ArrayDeque::new);
        waiting = outlet.memory("waiting messages", ArrayDeque::new);
    }

    void take(HasMessage message) {
        if (!message.checked() && !outlet.isRecent(message)) {
            report(message, "is withheld: nothing confirms it, and its time of hour is not that of its pages");
        } else if (!MessageParser.hasMask(message.bits())) {
            if (!settle(message)) {
                waiting.add(message);
            }
        } else if (publish(message, message)) {
            masks.add(message);
            waiting.removeIf(other -> serves(message, other) && settle(other));
        }
        if (masks.size() > MAX_KEPT) {
            masks.remove();
        }
        if (waiting.size() > MAX_KEPT) {
            giveUp(waiting.remove());
        }
    }

    void withdraw(HasMessage message, String cause) {
        report(message, "is withdrawn: " + cause);
        // If its mask was unchecked, it went out as unchecked itself.
        Stream.of(message, unchecked(message)).distinct().forEach(outlet::withdraw);
        waiting.remove(message);
        if (masks.remove(message)) {
            waiting.stream()
                    .filter(other -> serves(message, other))
                    .forEach(other -> outlet.withdraw(unchecked(other)));
        }
    }

    /** Where times are only counted, a gap in the log can bring an ID's next message sooner than it seems possible. */
    boolean areRivals(HasMessage one, HasMessage other) {
        return outlet.timed() || one.timeOfHour() == other.timeOfHour();
    }

    void report(HasMessage message, String what) {
        report(message.id(), Outlet.received(message), what);
    }

    void report(int messageId, GstTime time, String what) {
        outlet.problem(messageId, time, what);
    }

    void drain() {
        waiting.forEach(this::giveUp);
        waiting.clear();
        masks.clear();
    }

    /** Publishes it if there is a mask, and says whether no better one can come. */
    private boolean settle(HasMessage message) {
        Optional<HasMessage> mask = maskOf(message);
        mask.ifPresent(found -> publish(message, found));
        return mask.isPresent() && mask.get().checked();
    }

    private void giveUp(HasMessage message) {
        if (message.checked() && maskOf(message).isEmpty()) {
            outlet.publish(message);
        }
    }

    private Optional<HasMessage> maskOf(HasMessage message) {
        return masks.stream()
                .filter(mask -> serves(mask, message))
                .min(Comparator.comparing((HasMessage mask) -> !mask.checked())
                        .thenComparingDouble(mask -> secondsApart(mask, message)));
    }

    private boolean publish(HasMessage message, HasMessage mask) {
        try {
            outlet.publish(new HasMessage(
                    message.id(),
                    message.bits(),
                    message.testMode(),
                    message.checked() && mask.checked(),
                    MessageParser.parse(message.bits(), mask.bits()),
                    message.origin()));
            return true;
        } catch (MalformedException e) {
            report(message, "is withheld: " + e.getMessage());
            return false;
        }
    }

    private static boolean serves(HasMessage mask, HasMessage message) {
        return mask.maskId() == message.maskId()
                && mask.testMode() == message.testMode()
                && secondsApart(mask, message) <= MASK_SECONDS;
    }

    private static double secondsApart(HasMessage one, HasMessage other) {
        return Math.abs(Outlet.received(one).secondsSince(Outlet.received(other)));
    }

    private static HasMessage unchecked(HasMessage message) {
        return new HasMessage(
                message.id(), message.bits(), message.testMode(), false, message.corrections(), message.origin());
    }
}
