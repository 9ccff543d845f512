package org.galnav.osnma.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.NavRecord;
import org.galnav.osnma.heard.Covered;
import org.galnav.osnma.heard.Heard;
import org.galnav.osnma.heard.Inav;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/** Adds up the tags of each data set, and publishes the set and its records once they are enough. */
public final class Ledger {
    /** So two tags where they are shorter. */
    private static final int REQUIRED_TAG_BITS = 40;

    private static final int SATELLITES_OF_A_FIX = 4;
    private static final int SETS_KEPT = 4;

    private final Inav inav;
    private final Findings findings;

    /** By satellite and ADKD, the latest sets. One that lacks tags has no time yet. */
    private final Map<List<Integer>, List<AuthenticatedData>> sets;

    /** When each satellite's ephemeris was last proved. */
    private final Map<Satellite, GstTime> proved;

    public Ledger(ProcessorContext context, Inav inav, Findings findings) {
        this.inav = inav;
        this.findings = findings;
        this.sets = context.memory("sets", HashMap::new);
        this.proved = context.memory("proved", HashMap::new);
    }

    public long satellitesProvedSince(GstTime time) {
        return proved.values().stream().filter(last -> !last.isBefore(time)).count();
    }

    void credit(Tag tag, Covered covered, GstTime now) {
        List<AuthenticatedData> latest = setsOf(tag);
        TimeSpan sent = new TimeSpan(
                Subframes.start(tag.round().number() - 1),
                Subframes.start(tag.round().number()));
        AuthenticatedData before = takeOut(latest, covered.data(), sent);
        int tags = before == null ? 1 : before.tags() + 1;
        GstTime since = before == null ? null : before.origin().time();
        boolean enough = since != null || tags * tag.mack().layout().tagBits() >= REQUIRED_TAG_BITS;
        boolean fresh = (before == null || before.fresh()) && (since != null || isClocked(tag, covered));
        AuthenticatedData set = new AuthenticatedData(
                tag.satellite(),
                tag.adkd().number(),
                covered.data(),
                before == null ? sent : before.sent().union(sent),
                tags,
                fresh,
                Findings.origin(tag.satellite(), enough && since == null ? now : since));
        latest.add(set);
        if (latest.size() > SETS_KEPT) {
            latest.remove(0);
        }
        if (enough) {
            announce(set, tag.adkd(), since == null, now);
        }
    }

    /** Short tags could be guessed one after another, so a wrong guess undoes the right ones. */
    void discredit(Tag tag, Covered covered) {
        setsOf(tag).removeIf(set -> set.origin().time() == null && set.data().equals(covered.data()));
    }

    private void announce(AuthenticatedData set, Adkd adkd, boolean first, GstTime now) {
        findings.publish(set);
        if (first) {
            findings.count(Findings.Count.DATA_SETS);
            // Dated by the first E1-B page of the sub-frame: a tag says how things stood then.
            GstTime sent = set.sent().from().plusSeconds(1);
            for (NavRecord record : inav.decode(set.satellite(), adkd, set.data(), sent)) {
                findings.publish(new Authentication(record, set.origin()));
            }
        }
        if (adkd != Adkd.TIMING) {
            proved.put(set.satellite(), now);
            if (proved.size() >= SATELLITES_OF_A_FIX && findings.time(Findings.Moment.FIRST_FIX) == null) {
                findings.note(Findings.Moment.FIRST_FIX, now);
            }
        }
    }

    private List<AuthenticatedData> setsOf(Tag tag) {
        return sets.computeIfAbsent(List.of(tag.satellite().svid(), tag.adkd().number()), any -> new ArrayList<>());
    }

    /** The set that a tag adds to. Data that returns after other data is a new set. */
    private static @Nullable AuthenticatedData takeOut(List<AuthenticatedData> latest, Bits data, TimeSpan sent) {
        for (int i = latest.size() - 1; i >= 0; i--) {
            AuthenticatedData set = latest.get(i);
            if (set.data().equals(data) && !isInterrupted(set, sent, latest)) {
                return latest.remove(i);
            }
        }
        return null;
    }

    private static boolean isInterrupted(AuthenticatedData set, TimeSpan sent, List<AuthenticatedData> others) {
        for (AuthenticatedData other : others) {
            GstTime began = other.sent().from();
            if (began.isAfter(set.sent().from()) && began.isBefore(sent.from())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isClocked(Tag tag, Covered covered) {
        return tag.pages().stream().allMatch(Heard::clocked)
                && covered.pages().stream().allMatch(Heard::clocked);
    }
}
