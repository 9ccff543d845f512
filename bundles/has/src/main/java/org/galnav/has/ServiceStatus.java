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

    private boolean news;

    ServiceStatus(ProcessorContext context) {
        this.context = context;
        heard = context.memory("heard", () -> {
            context.status("no message yet", false);
            return new AtomicReference<>();
        });
    }

    void message(HasMessage message) {
        String time = message.reference().map(GstTime::toString).orElse("an unknown hour");
        say((message.testMode() ? "test mode" : "operational") + ", last message for " + time, message.testMode());
    }

    void stopped() {
        say("the status is \"don't use\"", true);
    }

    void tick(Instant now) {
        Instant last = heard.get();
        if (news) {
            heard.set(now);
            news = false;
        } else if (last != null && now.isAfter(last.plus(SILENCE))) {
            context.status("no message since " + last.truncatedTo(ChronoUnit.SECONDS), true);
        }
    }

    private void say(String state, boolean troubled) {
        news = true;
        context.status(state, troubled);
    }
}
