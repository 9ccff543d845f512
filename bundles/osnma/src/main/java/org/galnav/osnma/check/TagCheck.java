package org.galnav.osnma.check;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationFailure.Kind;
import org.galnav.api.authentication.AuthenticationStatus.Service;
import org.galnav.osnma.heard.Covered;
import org.galnav.osnma.heard.DataFinder;
import org.galnav.osnma.heard.Heard;
import org.galnav.osnma.heard.Inav;
import org.galnav.osnma.heard.Subframe;
import org.galnav.osnma.heard.Window;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.message.Bytes;
import org.galnav.osnma.message.MackLayout;
import org.galnav.osnma.message.NmaHeader;
import org.galnav.osnma.message.Subframes;
import org.galnav.osnma.trust.Chain;
import org.galnav.osnma.trust.KeyRing;
import org.jspecify.annotations.Nullable;

/** Judges one tag, once. */
public final class TagCheck {
    private final KeyRing ring;
    private final Window window;
    private final ServiceStatus status;
    private final Ledger ledger;
    private final Settled settled;
    private final Findings findings;
    private final Inav inav;

    // A key serves a hundred tags in a row.
    private @Nullable Bits macKey;
    private UnaryOperator<byte[]> mac = UnaryOperator.identity();

    public TagCheck(
            KeyRing ring,
            Window window,
            Inav inav,
            ServiceStatus status,
            Ledger ledger,
            Settled settled,
            Findings findings) {
        this.ring = ring;
        this.window = window;
        this.inav = inav;
        this.status = status;
        this.ledger = ledger;
        this.settled = settled;
        this.findings = findings;
    }

    Outcome check(Tag tag) {
        long subframe = tag.round().number();
        Key key = key(tag.keySubframe());
        NmaHeader common = key == null ? null : window.header(tag.round());
        Chain chain = common == null ? null : ring.chain(common.chain(), subframe);
        if (key == null || common == null || chain == null) {
            return Outcome.NO_KEY;
        }
        int own = tag.mack().subframe().hkroot(0);
        NmaHeader header = own < 0 ? common : new NmaHeader(own);
        Bits identity = tag.identity(header);
        if (settled.has(subframe, identity)) {
            return Outcome.DONE;
        }
        if (!cameBefore(key, tag.mack(), tag.mack().pagesOf(tag.slot()))) {
            findings.count(Findings.Count.TAGS_TOO_LATE);
        } else if (sequenceAllows(tag)) {
            List<Covered> versions = data(tag, key);
            if (versions.isEmpty()) {
                return Outcome.NO_DATA;
            }
            versions.forEach(covered -> judge(tag, chain, header, key, covered));
        }
        settled.add(subframe, identity);
        return Outcome.DONE;
    }

    void failSlot(Chain chain, Mack mack, int slot) {
        if (chain.isCurrent(mack.subframe().number())) {
            failSequence(
                    mack,
                    Bytes.field(MackLayout.INFO_BITS, mack.info(slot)),
                    "its tag " + (slot + 1) + " is not of the kind that the MAC look-up table prescribes");
        }
    }

    private List<Covered> data(Tag tag, Key key) {
        return tag.isDummy()
                ? List.of(new Covered(tag.adkd().dummyData(), List.of()))
                : new DataFinder(
                                window,
                                inav,
                                tag.satellite(),
                                tag.adkd(),
                                tag.round().number() - 1,
                                key.disclosure())
                        .find(tag.mack().cop(tag.slot()));
    }

    private void judge(Tag tag, Chain chain, NmaHeader header, Key key, Covered covered) {
        Mack mack = tag.mack();
        if (mac(
                        key,
                        mack.tagMessage(tag.slot(), header, covered.data()),
                        mack.layout().tagBits())
                != mack.value(tag.slot())) {
            fail(tag, covered);
            return;
        }
        findings.count(Findings.Count.TAGS_VERIFIED);
        status.tagged(header.service(), chain, tag.round().number());
        boolean inService = header.service() == Service.TEST || header.service() == Service.OPERATIONAL;
        if (inService && !tag.isDummy() && !status.forbids(chain) && !status.forbids(key.chain())) {
            // A state from a later run knows keys before they are sent, which must not make a proof look earlier.
            ledger.credit(tag, covered, Collections.max(List.of(findings.now(), key.end())));
        }
    }

    private void fail(Tag tag, Covered covered) {
        ledger.discredit(tag, covered);
        Subframe subframe = tag.mack().subframe();
        String sources = Stream.concat(covered.pages().stream().map(Heard::source), Stream.of(subframe.source()))
                .distinct()
                .collect(Collectors.joining(", "));
        String data = tag.isDummy()
                ? "a dummy's zeros"
                : tag.adkd() == Adkd.TIMING
                        ? "the time offsets of " + tag.satellite()
                        : "the ephemeris of " + tag.satellite() + " with IODnav " + covered.iodNav();
        boolean rescued = Stream.concat(covered.pages().stream(), tag.pages().stream())
                .anyMatch(heard -> heard.page().rescued());
        findings.fail(new AuthenticationFailure(
                Kind.TAG,
                tag.satellite(),
                sources,
                covered.data(),
                tag.describe() + " does not fit " + data
                        + (rescued ? ", but a page was rescued from weak symbols" : ""),
                Findings.origin(subframe.satellite(), Subframes.start(subframe.number()))));
    }

    /** Checks MACSEQ along with the first tag. Only the flexible tags depend on it. */
    private boolean sequenceAllows(Tag tag) {
        Mack mack = tag.mack();
        if ((tag.slot() != 0 && !tag.flexible())
                || (mack.sequencePages() & ~mack.subframe().osnmaPages()) != 0) {
            return true;
        }
        Key key = key(tag.round().number() + 1);
        if (key == null || !cameBefore(key, mack, mack.sequencePages())) {
            return !tag.flexible();
        }
        Bits message = mack.sequenceMessage();
        Bits claim = message.concat(Bytes.field(Mack.SEQUENCE_BITS, mack.sequence()));
        boolean fits =
                settled.has(tag.round().number(), claim) || mac(key, message, Mack.SEQUENCE_BITS) == mack.sequence();
        if (fits) {
            settled.add(tag.round().number(), claim);
        } else {
            failSequence(mack, message, "its MACSEQ does not fit its flexible tags");
        }
        return fits || !tag.flexible();
    }

    private void failSequence(Mack mack, Bits data, String detail) {
        Subframe subframe = mack.subframe();
        if (settled.add(
                subframe.number(),
                data.concat(Bytes.field(Byte.SIZE, subframe.satellite().svid())))) {
            findings.fail(Kind.TAG_SEQUENCE, subframe.satellite(), subframe, data, detail);
        }
    }

    private static boolean cameBefore(Key key, Mack mack, int pages) {
        for (Heard page : mack.subframe().e1Pages(pages)) {
            if (page.by().isAfter(key.disclosure())) {
                return false;
            }
        }
        return true;
    }

    /** The key that was sent in a sub-frame, which at the end of a chain is of the next. */
    private @Nullable Key key(long subframe) {
        Chain chain = ring.chainWithKey(subframe);
        Bits bits = chain == null ? null : chain.key(subframe);
        return chain == null || bits == null ? null : new Key(chain, subframe, bits);
    }

    private long mac(Key key, Bits message, int width) {
        if (!key.bits().equals(macKey)) {
            macKey = key.bits();
            mac = key.chain().settings().mac().keyed(key.bits());
        }
        return ByteBuffer.wrap(mac.apply(Bytes.of(message))).getLong() >>> -width;
    }

    enum Outcome {
        DONE,
        NO_KEY,
        NO_DATA
    }

    private record Key(Chain chain, long subframe, Bits bits) {
        /** When its first bit is sent: in the odd half of an E1-B page, which starts a second into its two. */
        GstTime disclosure() {
            int page = chain.settings().layout().keyOffset() / Subframe.MACK_BITS_PER_PAGE;
            return Subframes.start(subframe).plusSeconds(Heard.SECONDS * (page + 1));
        }

        /** When the page with its last bit ends. */
        GstTime end() {
            MackLayout layout = chain.settings().layout();
            int page = (layout.keyOffset() + layout.keyBits() - 1) / Subframe.MACK_BITS_PER_PAGE;
            return Subframes.start(subframe).plusSeconds(1 + Heard.SECONDS * (page + 1));
        }
    }
}
