package org.galnav.format.inav;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.Repetition;
import org.galnav.api.format.Repetition.Content;
import org.galnav.api.format.Repetition.Pattern;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.galileo.Fields;

/** What repeats in I/NAV: a page's word. The OSNMA field after it never counts as known. */
final class InavRepetition {
    private static final int CYCLE_SECONDS = 2 * InavSchedule.SUBFRAME_SECONDS;

    /** How long a set is usually sent for, s. */
    private static final int SET_SECONDS = 600;

    /** The two words 16 of a sub-frame are alike, and so far apart, s. */
    private static final int REDUCED_SECONDS = 14;

    /** What spare bits hold in orbit. */
    private static final long ALTERNATING = 0x5555555555555555L;

    /** The spare bits after the SAR field. */
    private static final int SPARE_BITS = 2;

    private static final int RESERVED = InavPage.place(InavPage.WORD_BITS);
    private static final Pattern NOTHING = Pattern.empty(InavPage.FRAMING.pageBits());

    static final Repetition REPETITION = new Repetition(
            CYCLE_SECONDS,
            IntStream.range(0, CYCLE_SECONDS).mapToObj(InavRepetition::slot).toList());

    private InavRepetition() {}

    private static Repetition.Slot slot(int second) {
        Signal signal = InavSchedule.signalAt(second);
        int type = InavSchedule.type(signal, second);
        Content usual = content(type, typed(type));
        // Older satellites send word 0 in place of words 16 to 20.
        List<Content> contents = type == 0 || type >= 16 ? List.of(content(0, spareWord()), usual) : List.of(usual);
        return new Repetition.Slot(second, contents, signal.equals(Signal.E1B) ? e1bHabits(second) : e5bHabits());
    }

    private static List<List<Pattern>> e1bHabits(int second) {
        return List.of(
                withSpare(NOTHING, ReturnLink.IDLE, 0b01, 0b00, 0b10, 0b11).toList(),
                List.of(ssp(SyncPatterns.at(GstTime.ofWeek(0, second))), ssp(SyncPatterns.NONE)));
    }

    /** E5b's reserved bits are zeros where E1-B has OSNMA, and alternate after that. */
    private static List<List<Pattern>> e5bHabits() {
        Pattern zeros = NOTHING.with(RESERVED, InavPage.SAR - RESERVED, 0);
        return List.of(
                Stream.concat(withSpare(zeros, ReturnLink.IDLE, 0b10, 0b00), withSpare(zeros, ALTERNATING, 0b01))
                        .toList(),
                List.of(ssp(SyncPatterns.NONE)));
    }

    private static Stream<Pattern> withSpare(Pattern before, long sar, int... spares) {
        return IntStream.of(spares)
                .mapToObj(
                        spare -> before.with(InavPage.SAR, InavPage.SAR_BITS + SPARE_BITS, sar << SPARE_BITS | spare));
    }

    private static Pattern ssp(int value) {
        return NOTHING.with(InavPage.SSP, InavPage.SSP_BITS, value);
    }

    private static Content content(int type, Pattern mark) {
        Layout layout = Objects.requireNonNull(InavWords.layout(type));
        boolean almanac = type >= 7 && type <= 10;
        return new Content(
                "word " + type,
                mark,
                almanac ? 0 : RESERVED,
                type == 16 ? REDUCED_SECONDS : SET_SECONDS,
                places(layout, Fields.TOW),
                Stream.of(Fields.E5B_HS, Fields.E1B_HS, Fields.E5B_DVS, Fields.E1B_DVS)
                        .flatMap(flag -> places(layout, flag).stream())
                        .toList());
    }

    private static List<PageCheck.Range> places(Layout layout, Field field) {
        return layout.has(field) ? InavPage.places(layout.offset(field), field.width()) : List.of();
    }

    /** A nominal page of a type: the bit before the word tells it from an alert. */
    private static Pattern typed(int type) {
        return NOTHING.with(InavPage.place(0) - 1, 1 + Fields.TYPE.width(), type);
    }

    private static Pattern spareWord() {
        int flag = InavWords.WORD_0.offset(InavWords.TIME_FLAG);
        Pattern mark = typed(0).with(InavPage.place(flag), InavWords.TIME_FLAG.width(), InavWords.TIME_IS_VALID);
        for (int bit = flag + InavWords.TIME_FLAG.width(); bit < InavWords.WORD_0.offset(Fields.WN); bit += Byte.SIZE) {
            mark = mark.with(InavPage.place(bit), Byte.SIZE, ALTERNATING);
        }
        return mark;
    }
}
