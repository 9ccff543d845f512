package org.galnav.osnma.check;

import java.util.function.IntUnaryOperator;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.osnma.heard.Round;
import org.galnav.osnma.heard.Subframe;
import org.galnav.osnma.message.Bytes;
import org.galnav.osnma.message.MackLayout;
import org.galnav.osnma.trust.Chain;

/** Puts each sub-frame's key together, from the pages of several satellites if need be, and checks it against its chain. */
public final class KeyCheck {
    private final Settled settled;
    private final Findings findings;

    public KeyCheck(Settled settled, Findings findings) {
        this.settled = settled;
        this.findings = findings;
    }

    /** Looks at what one satellite has sent so far, and says whether the chain has gained a key. */
    public boolean read(Chain chain, Round round, Subframe subframe) {
        MackLayout layout = chain.settings().layout();
        int pages = Subframe.pagesOf(layout.keyOffset(), layout.keyBits());
        if ((subframe.osnmaPages() & pages) == 0) {
            return false;
        }
        if (chain.knows(round.number())) {
            compare(chain, round, subframe);
            return false;
        }
        if ((round.osnmaPages() & pages) != pages || round.number() < chain.start()) {
            return false;
        }
        Bits key = key(layout, subframe, round::commonMack);
        if (chain.extend(round.number(), key)) {
            round.subframes().forEach(each -> compare(chain, round, each));
            return true;
        }
        if (subframe.hasMack(layout.keyOffset(), layout.keyBits()) && chain.isCurrent(round.number())) {
            fail(chain, subframe, key);
        }
        return false;
    }

    private void compare(Chain chain, Round round, Subframe subframe) {
        MackLayout layout = chain.settings().layout();
        Bits truth = chain.key(round.number());
        if (truth != null) {
            Bits inPlace = Bits.builder(Subframe.PAGES * Subframe.MACK_BITS_PER_PAGE)
                    .put(layout.keyOffset(), truth)
                    .build();
            Bits own = key(layout, subframe, page ->
                    (int) inPlace.unsigned(page * Subframe.MACK_BITS_PER_PAGE, Subframe.MACK_BITS_PER_PAGE));
            if (!own.equals(truth)) {
                fail(chain, subframe, own);
            }
        }
    }

    /** A satellite's key, with the pages that it lacks from elsewhere. */
    private static Bits key(MackLayout layout, Subframe subframe, IntUnaryOperator elsewhere) {
        int width = Subframe.MACK_BITS_PER_PAGE;
        Bits.Builder mack = Bits.builder(Subframe.PAGES * width);
        for (int page = layout.keyOffset() / width; page * width < layout.keyOffset() + layout.keyBits(); page++) {
            boolean own = subframe.hasMack(page * width, width);
            mack.put(page * width, width, own ? subframe.mackOf(page) : elsewhere.applyAsInt(page));
        }
        return mack.build().slice(layout.keyOffset(), layout.keyBits());
    }

    private void fail(Chain chain, Subframe subframe, Bits key) {
        Satellite sender = subframe.satellite();
        if (settled.add(subframe.number(), Bytes.field(Byte.SIZE, sender.svid()))) {
            findings.fail(
                    AuthenticationFailure.Kind.CHAIN_KEY,
                    sender,
                    subframe,
                    key,
                    "its key is not that of chain " + chain.id() + " for this time");
        }
    }
}
