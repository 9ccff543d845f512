package org.galnav.format.fnav;

import static org.galnav.galileo.AlmanacSlot.FIRST;
import static org.galnav.galileo.AlmanacSlot.SECOND;
import static org.galnav.galileo.AlmanacSlot.THIRD;
import static org.galnav.galileo.Fields.*;

import java.util.List;
import org.galnav.api.Bits;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.galileo.ValueMap;
import org.galnav.galileo.Values;
import org.galnav.galileo.Word;

/** The layouts of the F/NAV pages: ICD 4.2.4. */
final class FnavPages {
    /** The type and the data, which the CRC follows. */
    static final int DATA_BITS = 214;

    /** The second almanac's Ω0 begins in page 5 and ends in page 6. */
    static final Field OMEGA0_HIGH = Field.unsigned("almanac Omega0, high bits", 4);

    static final Field OMEGA0_LOW = Field.unsigned("almanac Omega0, low bits", 12);

    static final Layout PAGE_1 = Layout.of(TYPE, SVID, IOD_NAV, TOC, AF0, AF1, AF2, SISA)
            .then(AI0, AI1, AI2, STORM, BGD_E5A, E5A_HS, WN, TOW, E5A_DVS)
            .spare(26);

    static final Layout PAGE_2 = Layout.of(TYPE, IOD_NAV, M0, OMEGA_DOT, E, SQRT_A, OMEGA0, I_DOT, WN, TOW);

    static final Layout PAGE_3 = Layout.of(TYPE, IOD_NAV, I0, OMEGA, DELTA_N, CUC, CUS, CRC, CRS, TOE, WN, TOW)
            .spare(8);

    static final Layout PAGE_4 = Layout.of(TYPE, IOD_NAV, CIC, CIS)
            .then(A0, A1, DT_LS, T0T, WN0T, WN_LSF, DN, DT_LSF)
            .then(T0G, A0G, A1G, WN0G, TOW)
            .spare(5);

    static final Layout PAGE_5 = Layout.of(TYPE, IOD_A, WN_A, T0A)
            .then(FIRST.svid, FIRST.deltaSqrtA, FIRST.e, FIRST.omega, FIRST.deltaI, FIRST.omega0)
            .then(FIRST.omegaDot, FIRST.m0, FIRST.af0, FIRST.af1, FIRST.e5aHs)
            .then(SECOND.svid, SECOND.deltaSqrtA, SECOND.e, SECOND.omega, SECOND.deltaI, OMEGA0_HIGH);

    static final Layout PAGE_6 = Layout.of(TYPE, IOD_A)
            .then(OMEGA0_LOW, SECOND.omegaDot, SECOND.m0, SECOND.af0, SECOND.af1, SECOND.e5aHs)
            .then(THIRD.svid, THIRD.deltaSqrtA, THIRD.e, THIRD.omega, THIRD.deltaI, THIRD.omega0)
            .then(THIRD.omegaDot, THIRD.m0, THIRD.af0, THIRD.af1, THIRD.e5aHs)
            .spare(3);

    /** Types 1 to 6. */
    static final List<Layout> ALL = List.of(PAGE_1, PAGE_2, PAGE_3, PAGE_4, PAGE_5, PAGE_6);

    private FnavPages() {}

    static int type(Bits page) {
        return (int) page.unsigned(0, TYPE.width());
    }

    static boolean isKnown(int type) {
        return type >= 1 && type <= ALL.size();
    }

    /** The data of a page of a known type. */
    static Word word(Bits page) {
        return new Word(ALL.get(type(page) - 1), page);
    }

    /** The second almanac's Ω0 from its pieces. The sign is extended only once they are joined. */
    static Values joinOmega0(Values pieces) {
        long bits = (long) pieces.getInt(OMEGA0_HIGH) << OMEGA0_LOW.width() | pieces.getInt(OMEGA0_LOW);
        return new ValueMap().put(SECOND.omega0, SECOND.omega0.decode(bits));
    }

    static Values splitOmega0(Values whole) {
        int bits = (int) SECOND.omega0.encode(whole.get(SECOND.omega0));
        return new ValueMap().put(OMEGA0_HIGH, bits >> OMEGA0_LOW.width()).put(OMEGA0_LOW, bits % modulus(OMEGA0_LOW));
    }
}
