package org.galnav.has;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.correction.Correction;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.correction.HasStop;
import org.galnav.api.correction.HasWithdrawal;
import org.galnav.api.page.Page;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Origin;
import org.jspecify.annotations.Nullable;

/** One pool's memory and its way out. Times that were only counted do not leave it. */
final class Outlet {
    /** While the status stays "don't use" and nothing else happens, it is published this often. */
    private static final int STOP_REPEAT_SECONDS = 60;

    private static final int MAX_SHARED = 50_000;

    /** So many messages take too little memory to be worth the time that sharing takes. */
    private static final int SHORT_RUN = 1000;

    private final Map<Correction, Correction> shared = new HashMap<>();
    private final ProcessorContext context;
    private final ServiceStatus status;
    private final boolean timed;

    /** The time of the last stop, until a message follows it. */
    private final AtomicReference<@Nullable GstTime> stopped;

    private long published;

    Outlet(ProcessorContext context, ServiceStatus status, boolean timed) {
        this.context = context;
        this.status = status;
        this.timed = timed;
        stopped = memory("stopped", AtomicReference::new);
    }

    /** When a page of a pool had been sent, at the latest. */
    static GstTime end(Page page) {
        return Objects.requireNonNull(page.start()).to().plusSeconds(1);
    }

    static GstTime received(HasMessage message) {
        return Objects.requireNonNull(message.origin().time());
    }

    boolean timed() {
        return timed;
    }

    <T> T memory(String name, Supplier<T> initial) {
        return context.memory(name + (timed ? "" : " without time"), initial);
    }

    /** Whether its reference time lies as shortly before its pages as a true message's does, as far as can be told. */
    boolean isRecent(HasMessage message) {
        return !timed || received(message).secondsSince(message.reference().orElseThrow()) <= 2 * Gathering.SECONDS;
    }

    void publish(HasMessage message) {
        stopped.set(null);
        context.publish(outside(compact(message)));
        status.message(outside(message));
    }

    void withdraw(HasMessage message) {
        context.publish(new HasWithdrawal(outside(message)));
    }

    void stop(Page page) {
        GstTime last = stopped.get();
        if (last == null || Math.abs(end(page).secondsSince(last)) >= STOP_REPEAT_SECONDS) {
            stopped.set(end(page));
            context.publish(new HasStop(new Origin(
                    page.format(), page.channel().satellite(), Set.of(Signal.E6B), timed ? end(page) : null)));
            if (last == null) {
                context.problem(
                        "channel " + page.channel().id() + when(end(page)),
                        "the HAS status is \"don't use\", which discards all corrections received until then");
            }
        }
        status.stopped();
    }

    void problem(int messageId, GstTime time, String what) {
        context.problem("message " + messageId + when(time), "it " + what);
    }

    /** A long run keeps days of messages, whose corrections mostly repeat those of earlier ones. */
    private HasMessage compact(HasMessage message) {
        if (++published < SHORT_RUN) {
            return message;
        }
        if (shared.size() > MAX_SHARED) {
            shared.clear();
        }
        return new HasMessage(
                message.id(),
                message.bits(),
                message.testMode(),
                message.checked(),
                message.corrections().stream()
                        .map(correction -> shared.computeIfAbsent(correction, Function.identity()))
                        .toList(),
                message.origin());
    }

    private String when(GstTime time) {
        return timed ? " at " + time : "";
    }

    private HasMessage outside(HasMessage message) {
        if (timed) {
            return message;
        }
        Origin origin =
                new Origin(message.origin().format(), null, message.origin().signals(), null);
        return new HasMessage(
                message.id(), message.bits(), message.testMode(), message.checked(), message.corrections(), origin);
    }
}
