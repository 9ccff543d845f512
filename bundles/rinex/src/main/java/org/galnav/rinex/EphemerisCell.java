package org.galnav.rinex;

import java.util.function.ToDoubleFunction;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ephemeris.Message;

/** The cells of a Galileo ephemeris after its epoch, in order, four to a line. */
enum EphemerisCell {
    AF0("af0", e -> e.clock().af0()),
    AF1("af1", e -> e.clock().af1()),
    AF2("af2", e -> e.clock().af2()),

    IOD_NAV("IODnav", Ephemeris::iodNav),
    CRS("Crs", e -> e.orbit().harmonics().crs()),
    DELTA_N("Delta n", e -> e.orbit().rates().deltaN()),
    M0("M0", e -> e.orbit().elements().m0()),

    CUC("Cuc", e -> e.orbit().harmonics().cuc()),
    ECCENTRICITY("e", e -> e.orbit().elements().eccentricity()),
    CUS("Cus", e -> e.orbit().harmonics().cus()),
    SQRT_A("sqrt(a)", e -> e.orbit().elements().sqrtA()),

    TOE("toe", e -> e.orbit().toe().secondsOfWeek()),
    CIC("Cic", e -> e.orbit().harmonics().cic()),
    OMEGA0("OMEGA0", e -> e.orbit().elements().omega0()),
    CIS("Cis", e -> e.orbit().harmonics().cis()),

    I0("i0", e -> e.orbit().elements().i0()),
    CRC("Crc", e -> e.orbit().harmonics().crc()),
    OMEGA("omega", e -> e.orbit().elements().omega()),
    OMEGA_DOT("OMEGA DOT", e -> e.orbit().rates().omegaDot()),

    I_DOT("IDOT", e -> e.orbit().rates().iDot()),
    SOURCES("data sources", DataSources::of),
    WEEK("week", e -> e.orbit().toe().gpsWeek()),
    SPARE("spare", e -> EphemerisCell.BLANK),

    SISA("SISA", e -> e.status().sisa().metres().orElse(-1)),
    HEALTH("health", e -> e.health().bits()),
    BGD_E5A("BGD E5a/E1", e -> e.status().bgdE5a().orElse(EphemerisCell.BLANK)),
    BGD_E5B("BGD E5b/E1", e -> e.status().bgdE5b().orElse(e.message() == Message.FNAV ? 0 : EphemerisCell.BLANK)),

    SENT(
            "transmission time",
            e -> Columns.transmissionTime(e.origin().time(), e.orbit().toe()));

    static final int LINES = 8;
    private static final double BLANK = Double.NaN;

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<Ephemeris> value;

    EphemerisCell(String title, ToDoubleFunction<Ephemeris> value) {
        this.title = title;
        this.value = value;
    }

    /** The cell's place in the record, where the epoch is 0. */
    @SuppressWarnings("EnumOrdinal")
    int index() {
        return ordinal() + 1;
    }

    String title() {
        return title;
    }

    String text(Ephemeris ephemeris) {
        double number = value.applyAsDouble(ephemeris);
        return Double.isNaN(number) ? " ".repeat(Columns.CELL) : Columns.cell(number);
    }
}
