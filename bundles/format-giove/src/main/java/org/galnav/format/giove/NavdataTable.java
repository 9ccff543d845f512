package org.galnav.format.giove;

import java.util.List;
import java.util.Map;
import org.galnav.api.Signal;
import org.galnav.coding.Field;

/** What is known of NAVDATA: for a signal and a PGCNT, the fields from its first bit on. */
final class NavdataTable {
    /** The value of π that the ICDs prescribe. */
    private static final double SEMICIRCLE = 3.1415926535898;

    private static final Field OMEGA0 = Field.signed("omega0", 32, 0x1p-31 * SEMICIRCLE);
    private static final Field I0 = Field.signed("i0", 32, 0x1p-31 * SEMICIRCLE);
    private static final Field M0 = Field.signed("m0", 32, 0x1p-31 * SEMICIRCLE);
    private static final Field I_DOT = Field.signed("i_dot", 14, 0x1p-43 * SEMICIRCLE);

    private static final Map<Integer, List<Field>> E1B = Map.of(
            103, List.of(OMEGA0, I0),
            104, List.of(M0, I_DOT),
            253, List.of(OMEGA0, I0),
            254, List.of(M0, I_DOT));

    private NavdataTable() {}

    static List<Field> fields(Signal signal, int counter) {
        return signal.equals(Signal.E1B) ? E1B.getOrDefault(counter, List.of()) : List.of();
    }
}
