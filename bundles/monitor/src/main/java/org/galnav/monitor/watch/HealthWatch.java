package org.galnav.monitor.watch;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.monitor.MonitorEvent.Kind;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.state.SignalState;

/** Health flags, NAPA, dummy pages and alert pages. */
final class HealthWatch {
    private static final List<Signal> SIGNALS = List.of(Signal.E1B, Signal.E5A, Signal.E5B);
    private static final String FLAGS = "flags";
    private static final String OK = "ok";

    /** Alert pages come among others, so they are over only after a sub-frame without one. A status comes as often, s. */
    private static final double SUBFRAME_SECONDS = 30;

    /** A page whose time has only bounds may seem this much later than it was, s. */
    private static final double DOUBT_SECONDS = 120;

    /** A warning that is still heard has been reported anew within this time, s. */
    private static final double STALE_SECONDS = 2 * Reception.REFRESH_SECONDS;

    private final Alarms alarms;

    /** By topic: the last word, and from when until when it was heard. */
    private final Map<Object, Map.Entry<String, TimeSpan>> latest;

    private final Map<Object, GstTime> lastOk;
    private final Map<Object, GstTime> lastAlert;

    HealthWatch(ProcessorContext context, Alarms alarms) {
        this.alarms = alarms;
        latest = context.memory("health", HashMap::new);
        lastOk = context.memory("all clear", HashMap::new);
        lastAlert = context.memory("alert pages", HashMap::new);
    }

    void status(SatelliteStatus status, TimeSpan heard) {
        flags(status.satellite(), status.health(), heard);
        Signal usual = Topic.signalOf(status.message());
        Topic dummy = new Topic(
                Kind.HEALTH,
                "dummy",
                status.satellite(),
                status.origin().signals().stream().findAny().orElse(usual));
        hear(
                dummy,
                status.dummy() ? "sends dummy pages" : OK,
                heard,
                OptionalDouble.empty(),
                "sends its message again");
    }

    void set(Ephemeris set) {
        TimeSpan sent = TimeSpan.at(
                Objects.requireNonNullElse(set.origin().time(), set.orbit().toe()));
        flags(set.satellite(), set.health(), sent);
        Topic sisa = new Topic(Kind.HEALTH, "sisa", set.satellite(), Topic.signalOf(set.message()));
        OptionalDouble metres = set.status().sisa().metres();
        hear(sisa, metres.isPresent() ? OK : "SISA is NAPA", sent, OptionalDouble.empty(), "SISA is a number again");
    }

    void page(Page page, Satellite satellite, GstTime time) {
        boolean alert = page.header().kind() == PageHeader.Kind.ALERT;
        if (!alert && lastAlert.isEmpty()) {
            return;
        }
        Topic topic = new Topic(Kind.HEALTH, "alert", satellite, page.channel().signal());
        GstTime last = lastAlert.get(topic.key());
        if (alert) {
            lastAlert.put(topic.key(), last != null && last.isAfter(time) ? last : time);
            alarms.raise(topic, time, OptionalDouble.empty(), "sends alert pages");
        } else if (last != null && time.secondsSince(last) > SUBFRAME_SECONDS) {
            lastAlert.remove(topic.key());
            alarms.clear(topic, time, "no more alert pages");
        }
    }

    /** Empty while nothing is known of the satellite. */
    Optional<Boolean> isHealthy(Satellite satellite) {
        return SIGNALS.stream()
                .flatMap(
                        signal -> Stream.ofNullable(latest.get(new Topic(Kind.HEALTH, FLAGS, satellite, signal).key())))
                .map(word -> word.getKey().equals(OK))
                .reduce(Boolean::logicalAnd);
    }

    private void flags(Satellite satellite, Health health, TimeSpan heard) {
        List<SignalHealth> all = List.of(health.e1b(), health.e5a(), health.e5b());
        for (int i = 0; i < all.size(); i++) {
            SignalHealth flags = all.get(i);
            if (!flags.equals(SignalHealth.UNKNOWN)) {
                SignalState state = new SignalState(flags, false);
                String word = state.warning()
                        ? state.toString().replace('_', ' ') + " (HS " + flags.hs() + ", DVS " + flags.dvs() + ")"
                        : OK;
                hear(
                        new Topic(Kind.HEALTH, FLAGS, satellite, SIGNALS.get(i)),
                        word,
                        heard,
                        OptionalDouble.of(flags.hs() << 1 | flags.dvs()),
                        "healthy again");
            }
        }
    }

    /** A receiver that missed a warning begins no new all-clear, so its old one counts once it has outlasted the warning. */
    private void hear(Topic topic, String word, TimeSpan heard, OptionalDouble value, String allClear) {
        follow(topic, word, heard, value, allClear);
        GstTime ok = word.equals(OK)
                ? lastOk.merge(topic.key(), heard.to(), (one, other) -> one.isAfter(other) ? one : other)
                : lastOk.get(topic.key());
        GstTime end = Objects.requireNonNull(latest.get(topic.key())).getValue().to();
        if (ok != null && ok.secondsSince(end) > STALE_SECONDS) {
            follow(topic, OK, new TimeSpan(end.plusSeconds(SUBFRAME_SECONDS), ok), value, allClear);
        }
    }

    /** A receiver that lags tells nothing new, and an all-clear does not count while a warning is still being heard. */
    private void follow(Topic topic, String word, TimeSpan heard, OptionalDouble value, String allClear) {
        Map.Entry<String, TimeSpan> last = latest.get(topic.key());
        if (last != null && last.getKey().equals(word)) {
            if (heard.to().isAfter(last.getValue().to())) {
                latest.put(
                        topic.key(),
                        Map.entry(word, new TimeSpan(last.getValue().from(), heard.to())));
            }
            return;
        }
        if (last != null && !outranks(heard, last)) {
            return;
        }
        GstTime since = last == null
                ? heard.from()
                : Collections.max(List.of(heard.from(), last.getValue().from()));
        latest.put(topic.key(), Map.entry(word, new TimeSpan(since, heard.to())));
        if (word.equals(OK)) {
            alarms.clear(topic, since, allClear);
        } else if (!alarms.raise(topic, since, value, word)) {
            alarms.note(topic, since, value, "now " + word);
        }
    }

    private static boolean outranks(TimeSpan heard, Map.Entry<String, TimeSpan> last) {
        return last.getKey().equals(OK)
                ? !heard.from().isBefore(last.getValue().from())
                        || heard.to().secondsSince(last.getValue().from()) > DOUBT_SECONDS
                : heard.from().isAfter(last.getValue().to());
    }
}
