package org.galnav.has;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.galnav.api.GstTime;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.processor.ProcessorContext;
import org.jspecify.annotations.Nullable;

/** Says in one line what was last heard of the service. */
final class ServiceStatus {
    /** Clock corrections last this long. */
    private static final Duration SILENCE = Duration.ofSeconds(60);

    private final ProcessorContext context;

    /** The first tick after something was last heard. */
    private final AtomicReference<@Nullable Instant> heard;

    /** The status that is yet to be shown. Nobody looks between two ticks, so it is put in words only then. */
    private @Nullable Runnable news;

    ServiceStatus(ProcessorContext context) {
        this.context = context;
        heard = context.memory("heard", () -> {
            context.status("no message yet", false);
            return new AtomicReference<>();
        });
    }

    void message(HasMessage message) {
        news = () -> context.status(
                (message.testMode() ? "test mode" : "operational") + ", last message for "
                        + message.reference().map(GstTime::toString).orElse("an unknown hour"),
                message.testMode());
    }

    void stopped() {
        news = () -> context.status("the status is \"don't use\"", true);
    }

    void tick(Instant now) {
        Instant last = heard.get();
        if (news != null) {
            heard.set(now);
            show();
        } else if (last != null && now.isAfter(last.plus(SILENCE))) {
            context.status("no message since " + last.truncatedTo(ChronoUnit.SECONDS), true);
        }
    }

    void show() {
        if (news != null) {
            news.run();
            news = null;
        }
    }
}
