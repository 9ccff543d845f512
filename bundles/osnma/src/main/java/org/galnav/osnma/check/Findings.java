package org.galnav.osnma.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationFailure.Kind;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.osnma.heard.Subframe;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/** The way out for results, and the counts of a run. */
public final class Findings {
    /** A kind of failure of one satellite is a problem this seldom, s; each is a record all the same. */
    private static final double PROBLEM_INTERVAL = 3600;

    private final ProcessorContext context;
    private final Map<String, Long> counts;
    private final Map<String, GstTime> lastProblems;
    private final Map<String, GstTime> times;
    private GstTime now = new GstTime(0);

    public Findings(ProcessorContext context) {
        this.context = context;
        this.counts = context.memory("counts", HashMap::new);
        this.lastProblems = context.memory("problems", HashMap::new);
        this.times = context.memory("times", HashMap::new);
    }

    /** The end of the page in hand, which is when whatever it proves is proved. */
    public GstTime now() {
        return now;
    }

    public void advanceTo(GstTime time) {
        now = time;
    }

    public void count(Count what) {
        counts.merge(what.name(), 1L, Long::sum);
    }

    public long total(Count what) {
        return counts.getOrDefault(what.name(), 0L);
    }

    public @Nullable GstTime time(Moment moment) {
        return times.get(moment.name());
    }

    public void note(Moment moment, GstTime time) {
        times.put(moment.name(), time);
    }

    public static Origin origin(@Nullable Satellite sender, @Nullable GstTime time) {
        return new Origin("osnma", sender, Set.of(), time);
    }

    void publish(NavRecord record) {
        context.publish(record);
    }

    void problem(String place, String cause) {
        if (isNews(place + cause)) {
            context.problem(place, cause);
        }
    }

    /** A failure of something that a satellite sent in a sub-frame. */
    void fail(Kind kind, Satellite about, Subframe sentIn, Bits data, String detail) {
        Origin origin = origin(sentIn.satellite(), Subframes.start(sentIn.number()));
        fail(new AuthenticationFailure(kind, about, sentIn.source(), data, detail, origin));
    }

    void fail(AuthenticationFailure failure) {
        count(failure.kind() == Kind.TAG ? Count.TAGS_FAILED : Count.OTHER_FAILURES);
        note(Moment.LAST_FAILURE, now);
        context.publish(failure);
        String place = Objects.toString(failure.satellite(), failure.source());
        if (isNews(failure.kind() + place)) {
            context.problem(place, "at " + failure.origin().time() + ", " + failure.detail());
        }
    }

    private boolean isNews(String subject) {
        lastProblems.values().removeIf(time -> Math.abs(now.secondsSince(time)) >= PROBLEM_INTERVAL);
        return lastProblems.putIfAbsent(subject, now) == null;
    }

    public enum Count {
        PAGES,
        UNPLACED_PAGES,
        OSNMA_PAGES,
        OLD_FORMAT_PAGES,
        UNTIMELY_PAGES,
        ROOT_KEYS_REFUSED,
        TAGS_VERIFIED,
        TAGS_FAILED,
        TAGS_TOO_LATE,
        OTHER_FAILURES,
        DATA_SETS
    }

    public enum Moment {
        FIRST_PAGE,
        LAST_PAGE,
        FIRST_FIX,
        LAST_FAILURE
    }
}
