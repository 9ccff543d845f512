package org.galnav.osnma.check;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.osnma.heard.Heard;
import org.galnav.osnma.heard.Inav;
import org.galnav.osnma.heard.Round;
import org.galnav.osnma.heard.Subframe;
import org.galnav.osnma.heard.Window;
import org.galnav.osnma.message.NmaHeader;
import org.galnav.osnma.trust.Chain;
import org.galnav.osnma.trust.KeyRing;
import org.jspecify.annotations.Nullable;

/** Leads each page to the checks that it may complete. */
public final class Checks {
    private final KeyRing ring;
    private final Window window = new Window(this::forget);
    private final Settled settled;
    private final SignatureCheck signatures;
    private final KeyCheck keys;
    private final TagQueue tags;
    private final Ledger ledger;

    /** Rounds with pages that could not be read for want of a header or a chain. */
    private final SortedSet<Long> unread = new TreeSet<>();

    public Checks(ProcessorContext context, Inav inav, KeyRing ring, ServiceStatus status, Findings findings) {
        this.ring = ring;
        this.settled = new Settled(context);
        this.signatures = new SignatureCheck(context, ring, status, findings);
        this.keys = new KeyCheck(settled, findings);
        this.ledger = new Ledger(context, inav, findings);
        this.tags = new TagQueue(new TagCheck(ring, window, inav, status, ledger, settled, findings));
    }

    public Ledger ledger() {
        return ledger;
    }

    public Set<Integer> missingKeys() {
        return signatures.missingKeys();
    }

    public Stream<Heard> pages() {
        return window.pages();
    }

    /** Takes over the {@link #pages()} of a predecessor, whose verdicts are in the memory. */
    public void resume(Stream<Heard> pages) {
        pages.forEachOrdered(window::add);
        window.rounds().forEach(round -> unread.add(round.number()));
        catchUp();
    }

    /** Takes a page, and says whether the key ring has changed. */
    public boolean add(Heard heard) {
        Round round = window.add(heard);
        if (round == null) {
            return false;
        }
        if (Inav.isCovered(heard.wordType())) {
            tags.retry(heard.satellite(), round.number());
        }
        boolean ringChanged = false;
        for (Subframe subframe : heard.onE1() ? round.versions(heard.satellite()) : List.<Subframe>of()) {
            if (subframe.osnmaPages() != 0) {
                read(round, subframe, heard.number());
                ringChanged |= signatures.read(round, subframe, heard.number());
            }
        }
        if (ringChanged) {
            catchUp();
        }
        return ringChanged;
    }

    private void read(Round round, Subframe subframe, int page) {
        if (page == 0) {
            // Nothing is complete yet, unless the pages came out of order, and the header may still be outvoted.
            if (subframe.osnmaPages() > 1) {
                unread.add(round.number());
                catchUp();
            }
            return;
        }
        Chain chain = chainOf(round);
        if (chain == null) {
            unread.add(round.number());
            return;
        }
        boolean newTags = tags.read(chain, round, subframe);
        if (keys.read(chain, round, subframe)) {
            catchUp();
        } else if (newTags && chain.knows(round.number() + 1)) {
            tags.check(round.number());
        }
    }

    /** After a new key: reads what could not be read, and checks what has waited. */
    private void catchUp() {
        for (Iterator<Long> numbers = unread.iterator(); numbers.hasNext(); ) {
            Round round = Objects.requireNonNull(window.round(numbers.next()));
            Chain chain = chainOf(round);
            if (chain != null) {
                for (Subframe subframe : round.subframes()) {
                    tags.read(chain, round, subframe);
                    keys.read(chain, round, subframe);
                }
                numbers.remove();
            }
        }
        tags.checkAll();
    }

    private @Nullable Chain chainOf(Round round) {
        NmaHeader header = ring.hasChain() ? window.header(round) : null;
        return header == null ? null : ring.chain(header.chain(), round.number());
    }

    private void forget(Round round) {
        unread.remove(round.number());
        settled.forget(round.number());
        tags.forget(round.number());
    }
}
