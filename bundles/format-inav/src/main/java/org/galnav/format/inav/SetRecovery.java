package org.galnav.format.inav;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.galileo.EphemerisAssembler;
import org.galnav.galileo.Fields;
import org.galnav.galileo.PageTimes;
import org.galnav.galileo.Word;

/**
 * Rebuilds the missing words of a set from parity words.
 *
 * <p>A parity word names its set by two bits only, and four words leave as little as one octet to expose a mix of two
 * sets. So words are used only while fresh, parity is forgotten when IODnav changes, and what is rebuilt must make sense.
 */
final class SetRecovery {
    /** A set is sent for ten minutes or more, s. */
    private static final double FRESH_SECONDS = 180;

    /** How far a set's reference times can be from its sending, s. */
    private static final double MAX_AGE = 24 * 3600;

    /** Bounds on any orbit that Galileo has flown: rad, and rad/s. */
    private static final double MAX_INCLINATION_OFFSET = Math.toRadians(10);

    private static final double MAX_NODE_RATE = 2e-8;
    private static final int UNKNOWN = -1;

    private final OuterCode code;
    private final EphemerisAssembler ephemerides;

    SetRecovery(OuterCode code, EphemerisAssembler ephemerides) {
        this.code = code;
        this.ephemerides = ephemerides;
    }

    /** Takes one of words 1 to 4, which the assembler has had, or one of words 17 to 20. */
    void add(Page page, Word word, ParseContext context) {
        if (!context.recoveryAllowed() || !PageTimes.within(FRESH_SECONDS, page, page)) {
            return;
        }
        Page latest = context.recall(InavSlots.LATEST_PART);
        boolean fresh = latest != null && PageTimes.within(FRESH_SECONDS, latest, page);
        int iodNav = latest != null && fresh ? InavPage.iodNav(latest.bits()) : UNKNOWN;
        if (word.type() >= OuterCode.FIRST_PARITY_TYPE) {
            context.keep(paritySlot(word), page);
        } else {
            int sent = InavPage.iodNav(page.bits());
            if (iodNav != UNKNOWN && iodNav != sent) {
                forgetParityOf(iodNav, context);
            }
            iodNav = sent;
            context.keep(InavSlots.LATEST_PART, page);
        }
        int iodLow = OuterCode.iodLow(word);
        boolean ofThisSet = iodNav != UNKNOWN && iodNav % Fields.modulus(OuterCode.IOD_LOW) == iodLow;
        List<Page> parts = ofThisSet ? ephemerides.parts(iodNav, context) : List.of();
        if (parts.size() < EphemerisAssembler.PARTS
                && parts.size() + parityCount(context) >= EphemerisAssembler.PARTS) {
            recover(page, iodLow, parts, context);
        }
    }

    private void recover(Page page, int iodLow, List<Page> parts, ParseContext context) {
        List<Word> words = Stream.concat(parts.stream(), parity(context))
                .filter(other -> PageTimes.within(FRESH_SECONDS, other, page))
                .map(other -> InavWords.word(other.bits()))
                .filter(other -> OuterCode.iodLow(other) == iodLow)
                .toList();
        if (words.size() < EphemerisAssembler.PARTS) {
            return;
        }
        Optional<List<Word>> restored = code.restore(words)
                .filter(set -> set.stream().allMatch(word -> words.contains(word) || makesSense(word, page)));
        if (restored.isEmpty()) {
            context.skipped("parity word that does not fit its set");
            forgetParityOf(iodLow, context);
            return;
        }
        // What is rebuilt from a combined page counts as combined.
        Optional<Bits> inferred = Stream.concat(parts.stream(), parity(context))
                .flatMap(other -> other.bits().inferred().stream())
                .findAny();
        for (Word word : restored.get()) {
            PageHeader header = PageHeader.of(PageHeader.Kind.DATA, word.type());
            Bits bits = InavPage.around(word.bits()).build();
            Page rebuilt = new Page(
                    page.channel(),
                    page.format(),
                    inferred.map(bits::withInferred).orElse(bits),
                    header,
                    page.start(),
                    null);
            ephemerides.addPart(rebuilt, word, context);
            context.keep(InavSlots.LATEST_PART, rebuilt);
        }
    }

    /** Words of two sets restore to noise, which seldom passes for an orbit. */
    private static boolean makesSense(Word word, Page page) {
        return switch (word.type()) {
            case 1 -> isRecent(word.get(Fields.TOE), page);
            case 2 -> Math.abs(word.get(Fields.I0) - Fields.NOMINAL_INCLINATION) < MAX_INCLINATION_OFFSET;
            case 3 -> Math.abs(word.get(Fields.OMEGA_DOT)) < MAX_NODE_RATE;
            default ->
                isRecent(word.get(Fields.TOC), page)
                        && Objects.equals(word.sender(), page.channel().satellite());
        };
    }

    private static boolean isRecent(double secondsOfWeek, Page page) {
        GstTime now = PageTimes.latest(page);
        return secondsOfWeek < GstTime.SECONDS_PER_WEEK
                && Math.abs(now.nearest(secondsOfWeek).secondsSince(now)) < MAX_AGE;
    }

    private static void forgetParityOf(int iodNav, ParseContext context) {
        for (Page page : parity(context).toList()) {
            Word word = InavWords.word(page.bits());
            if (OuterCode.iodLow(word) == iodNav % Fields.modulus(OuterCode.IOD_LOW)) {
                context.keep(paritySlot(word), null);
            }
        }
    }

    private static int paritySlot(Word word) {
        return InavSlots.PARITY + word.type() - OuterCode.FIRST_PARITY_TYPE;
    }

    private static int parityCount(ParseContext context) {
        int count = 0;
        for (int i = 0; i < EphemerisAssembler.PARTS; i++) {
            count += context.recall(InavSlots.PARITY + i) == null ? 0 : 1;
        }
        return count;
    }

    private static Stream<Page> parity(ParseContext context) {
        return IntStream.range(0, EphemerisAssembler.PARTS)
                .mapToObj(i -> context.recall(InavSlots.PARITY + i))
                .filter(Objects::nonNull);
    }
}
