package org.galnav.format.inav;

import static org.galnav.galileo.AlmanacSlot.FIRST;
import static org.galnav.galileo.AlmanacSlot.SECOND;
import static org.galnav.galileo.AlmanacSlot.THIRD;
import static org.galnav.galileo.Fields.*;

import java.util.List;
import java.util.Objects;
import org.galnav.api.Bits;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.galileo.ValueMap;
import org.galnav.galileo.Values;
import org.galnav.galileo.Word;
import org.jspecify.annotations.Nullable;

/** The layouts of the I/NAV words: ICD 4.3.5. Words 16 to 22 have theirs beside the code that reads them. */
final class InavWords {
    /** Word 0 holds a time only if this field is {@link #TIME_IS_VALID}. */
    static final Field TIME_FLAG = Field.unsigned("time", 2);

    static final int TIME_IS_VALID = 0b10;

    static final Layout WORD_0 = Layout.of(TYPE, TIME_FLAG).spare(88).then(WN, TOW);
    static final Layout WORD_1 = Layout.of(TYPE, IOD_NAV, TOE, M0, E, SQRT_A).spare(2);
    static final Layout WORD_2 =
            Layout.of(TYPE, IOD_NAV, OMEGA0, I0, OMEGA, I_DOT).spare(2);
    static final Layout WORD_3 = Layout.of(TYPE, IOD_NAV, OMEGA_DOT, DELTA_N, CUC, CUS, CRC, CRS, SISA);
    static final Layout WORD_4 =
            Layout.of(TYPE, IOD_NAV, SVID, CIC, CIS, TOC, AF0, AF1, AF2).spare(2);

    static final Layout WORD_5 = Layout.of(TYPE, AI0, AI1, AI2, STORM, BGD_E5A, BGD_E5B)
            .then(E5B_HS, E1B_HS, E5B_DVS, E1B_DVS, WN, TOW)
            .spare(23);

    static final Layout WORD_6 =
            Layout.of(TYPE, A0, A1, DT_LS, T0T, WN0T, WN_LSF, DN, DT_LSF, TOW).spare(3);

    static final Layout WORD_7 = Layout.of(TYPE, IOD_A, WN_A, T0A)
            .then(FIRST.svid, FIRST.deltaSqrtA, FIRST.e, FIRST.omega, FIRST.deltaI, FIRST.omega0)
            .then(FIRST.omegaDot, FIRST.m0)
            .spare(6);

    static final Layout WORD_8 = Layout.of(TYPE, IOD_A)
            .then(FIRST.af0, FIRST.af1, FIRST.e5bHs, FIRST.e1bHs)
            .then(SECOND.svid, SECOND.deltaSqrtA, SECOND.e, SECOND.omega, SECOND.deltaI, SECOND.omega0, SECOND.omegaDot)
            .spare(1);

    static final Layout WORD_9 = Layout.of(TYPE, IOD_A, WN_A, T0A)
            .then(SECOND.m0, SECOND.af0, SECOND.af1, SECOND.e5bHs, SECOND.e1bHs)
            .then(THIRD.svid, THIRD.deltaSqrtA, THIRD.e, THIRD.omega, THIRD.deltaI);

    static final Layout WORD_10 = Layout.of(TYPE, IOD_A)
            .then(THIRD.omega0, THIRD.omegaDot, THIRD.m0, THIRD.af0, THIRD.af1, THIRD.e5bHs, THIRD.e1bHs)
            .then(A0G, A1G, T0G, WN0G);

    /** Types 0 to 10. */
    static final List<Layout> BASIC =
            List.of(WORD_0, WORD_1, WORD_2, WORD_3, WORD_4, WORD_5, WORD_6, WORD_7, WORD_8, WORD_9, WORD_10);

    private InavWords() {}

    /** Null for a type that is not known. */
    static @Nullable Layout layout(int type) {
        return switch (type) {
            case 16 -> ReducedWord.LAYOUT;
            case 17, 18, 19, 20 -> OuterCode.LAYOUT;
            case 22 -> IntegrityWord.LAYOUT;
            default -> type < BASIC.size() ? BASIC.get(type) : null;
        };
    }

    /** The word in a page of a known type. */
    static Word word(Bits page) {
        return new Word(Objects.requireNonNull(layout(InavPage.wordType(page))), InavPage.wordBits(page));
    }

    static Bits encode(int type, Values values) {
        return Objects.requireNonNull(layout(type))
                .encode(new ValueMap().put(TYPE, type).and(values)::get);
    }
}
