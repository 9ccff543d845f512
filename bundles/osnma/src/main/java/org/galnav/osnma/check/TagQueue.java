package org.galnav.osnma.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.galnav.api.Satellite;
import org.galnav.osnma.heard.Round;
import org.galnav.osnma.heard.Subframe;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.trust.Chain;

/** Reads tags as their pages come, and keeps each until it has its key and its data. */
public final class TagQueue {
    /** How far from a tag a page or a COP can be and still be what the tag was waiting for, in sub-frames. */
    private static final int REACH = 16;

    private final TagCheck check;
    private final NavigableMap<Long, Waiting> byRound = new TreeMap<>();

    public TagQueue(TagCheck check) {
        this.check = check;
    }

    public void forget(long round) {
        byRound.remove(round);
    }

    /** Takes the tags that are newly complete, and says whether there are any. */
    public boolean read(Chain chain, Round round, Subframe subframe) {
        Waiting waiting = byRound.computeIfAbsent(round.number(), any -> new Waiting());
        Mack mack = new Mack(subframe, chain.settings().layout());
        BitSet taken = waiting.taken.computeIfAbsent(subframe, any -> new BitSet());
        int before = waiting.forKey.size();
        for (int slot = taken.nextClearBit(0); slot < mack.slots().size(); slot = taken.nextClearBit(slot + 1)) {
            if (mack.hasInfo(slot)) {
                taken.set(slot, take(chain, round, mack, slot, waiting));
            }
        }
        return waiting.forKey.size() > before;
    }

    /** Checks the tags of all rounds that now have their key, oldest first. */
    public void checkAll() {
        byRound.values().forEach(this::check);
    }

    public void check(long round) {
        Waiting waiting = byRound.get(round);
        if (waiting != null) {
            check(waiting);
        }
    }

    /** Looks again at the tags that lack a satellite's data, after news of it in a round. */
    public void retry(Satellite satellite, long round) {
        for (Waiting waiting : byRound.subMap(round - REACH, round + REACH).values()) {
            List<Tag> tags = waiting.forData.get(satellite);
            if (tags != null) {
                tags.removeIf(tag -> check.check(tag) == TagCheck.Outcome.DONE);
            }
        }
    }

    /** Whether the slot needs no further look. Its COP counts even if the tag itself is lost. */
    private boolean take(Chain chain, Round round, Mack mack, int slot, Waiting waiting) {
        if (!mack.obeysTable(slot)) {
            check.failSlot(chain, mack, slot);
            return true;
        }
        Adkd adkd = mack.adkd(slot);
        if (adkd == null || !Satellite.isSvid(mack.prn(slot))) {
            return true;
        }
        Satellite satellite = new Satellite(mack.prn(slot));
        if (round.noteCop(satellite, adkd, mack.cop(slot))) {
            retry(satellite, round.number());
        }
        return mack.has(slot) && waiting.forKey.add(new Tag(round, mack, slot, satellite, adkd));
    }

    private void check(Waiting waiting) {
        waiting.forKey.removeIf(tag -> {
            TagCheck.Outcome outcome = check.check(tag);
            if (outcome == TagCheck.Outcome.NO_DATA) {
                waiting.forData
                        .computeIfAbsent(tag.satellite(), any -> new ArrayList<>())
                        .add(tag);
            }
            return outcome != TagCheck.Outcome.NO_KEY;
        });
    }

    private static final class Waiting {
        private final Map<Subframe, BitSet> taken = new HashMap<>();
        private final List<Tag> forKey = new ArrayList<>();
        private final Map<Satellite, List<Tag>> forData = new HashMap<>();
    }
}
