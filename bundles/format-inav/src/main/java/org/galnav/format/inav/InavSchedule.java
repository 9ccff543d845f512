package org.galnav.format.inav;

import java.util.List;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.FrameLayout;
import org.galnav.galileo.AlmanacGroup;
import org.galnav.galileo.EphemerisAssembler;
import org.galnav.galileo.EphemerisCodec;
import org.galnav.galileo.Fields;
import org.galnav.galileo.SystemData;
import org.galnav.galileo.ValueMap;
import org.galnav.galileo.Values;
import org.galnav.galileo.Word;

/** What I/NAV sends when: ICD 4.3.3 and 4.3.4. As in orbit today, word 0 fills the place of word 22. */
final class InavSchedule {
    static final int PAGE_SECONDS = 2;
    static final int SUBFRAME_SECONDS = 30;

    /** The words of two sub-frames, which carry three almanacs between them. */
    private static final int[][] E1B_WORDS = {
        {2, 4, 6, 7, 8, 17, 19, 16, 0, 0, 1, 3, 5, 0, 16},
        {2, 4, 6, 9, 10, 18, 20, 16, 0, 0, 1, 3, 5, 0, 16}
    };

    private static final int[][] E5B_WORDS = {
        {1, 3, 5, 7, 8, 0, 0, 0, 0, 0, 2, 4, 6, 0, 0},
        {1, 3, 5, 9, 10, 0, 0, 0, 0, 0, 2, 4, 6, 0, 0}
    };

    private final OuterCode outerCode;

    InavSchedule(OuterCode outerCode) {
        this.outerCode = outerCode;
    }

    /** Pages start on odd seconds on E1-B, and on even ones on E5b. */
    static FrameLayout frame(Signal signal) {
        return new FrameLayout(
                E1B_WORDS[0].length, E1B_WORDS.length * AlmanacGroup.COUNT, signal.equals(Signal.E1B) ? 1 : 0, false);
    }

    static Signal signalAt(int secondsOfWeek) {
        return secondsOfWeek % PAGE_SECONDS == 1 ? Signal.E1B : Signal.E5B;
    }

    /** The type of the word whose page starts at a time of week. */
    static int type(Signal signal, int second) {
        int[][] words = signal.equals(Signal.E1B) ? E1B_WORDS : E5B_WORDS;
        return words[second / SUBFRAME_SECONDS % 2][second % SUBFRAME_SECONDS / PAGE_SECONDS];
    }

    /** The page that starts at a time, without its CRC. */
    Bits page(Broadcast data, Signal signal, GstTime start) {
        boolean e1b = signal.equals(Signal.E1B);
        int second = (int) start.secondsOfWeek();
        int subframe = second / SUBFRAME_SECONDS;
        int type = type(signal, second);
        int almanacGroup = subframe / 2 + (e1b ? AlmanacGroup.COUNT / 2 : 0);
        return InavPage.around(word(type, data, almanacGroup, start))
                .put(InavPage.SAR, InavPage.SAR_BITS, ReturnLink.IDLE)
                .put(InavPage.SSP, InavPage.SSP_BITS, e1b ? SyncPatterns.at(start) : SyncPatterns.NONE)
                .build();
    }

    private Bits word(int type, Broadcast data, int almanacGroup, GstTime start) {
        return switch (type) {
            case 0 ->
                InavWords.encode(
                        0,
                        new ValueMap()
                                .put(InavWords.TIME_FLAG, InavWords.TIME_IS_VALID)
                                .putTime(Fields.WN, Fields.TOW, start));
            case 1, 2, 3, 4 -> InavWords.encode(type, EphemerisCodec.encode(data.ephemeris()));
            case 5, 6 ->
                InavWords.encode(type, EphemerisCodec.encode(data.ephemeris()).and(SystemData.encode(data, start)));
            case 7, 8, 9, 10 ->
                InavWords.encode(
                        type, AlmanacGroup.encode(data, almanacGroup, start).and(SystemData.encode(data, start)));
            case 16 ->
                ReducedWord.encode(data.ephemeris(), start)
                        .map(values -> InavWords.encode(type, values))
                        .orElseGet(() -> word(5, data, almanacGroup, start));
            default -> parityWord(type, EphemerisCodec.encode(data.ephemeris()));
        };
    }

    private Bits parityWord(int type, Values ephemeris) {
        List<Word> parts = IntStream.rangeClosed(1, EphemerisAssembler.PARTS)
                .mapToObj(part -> new Word(InavWords.BASIC.get(part), InavWords.encode(part, ephemeris)))
                .toList();
        return outerCode.parityWord(type, parts).bits();
    }
}
