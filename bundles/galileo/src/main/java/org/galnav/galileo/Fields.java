package org.galnav.galileo;

import static org.galnav.coding.Field.signed;
import static org.galnav.coding.Field.unsigned;

import org.galnav.api.record.Ephemeris;
import org.galnav.coding.Field;

/** The fields of both messages, with the ICD's widths and scales. Values are SI, with angles in radians. */
public final class Fields {
    /** The value of π that the ICD prescribes. */
    public static final double SEMICIRCLE = 3.1415926535898;

    public static final Field TYPE = unsigned("type", 6);
    public static final Field SVID = unsigned("SVID", 6);
    public static final Field WN = unsigned("WN", 12);
    public static final Field TOW = unsigned("TOW", 20);

    // Ephemeris: ICD 5.1.1
    public static final Field IOD_NAV = unsigned("IODnav", 10);
    public static final Field TOE = unsigned("toe", 14, 60);
    public static final Field M0 = signed("M0", 32, 0x1p-31 * SEMICIRCLE);
    public static final Field E = unsigned("e", 32, 0x1p-33);
    public static final Field SQRT_A = unsigned("sqrtA", 32, 0x1p-19);
    public static final Field OMEGA0 = signed("Omega0", 32, 0x1p-31 * SEMICIRCLE);
    public static final Field I0 = signed("i0", 32, 0x1p-31 * SEMICIRCLE);
    public static final Field OMEGA = signed("omega", 32, 0x1p-31 * SEMICIRCLE);
    public static final Field I_DOT = signed("idot", 14, 0x1p-43 * SEMICIRCLE);
    public static final Field OMEGA_DOT = signed("OmegaDot", 24, 0x1p-43 * SEMICIRCLE);
    public static final Field DELTA_N = signed("deltaN", 16, 0x1p-43 * SEMICIRCLE);
    public static final Field CUC = signed("Cuc", 16, 0x1p-29);
    public static final Field CUS = signed("Cus", 16, 0x1p-29);
    public static final Field CRC = signed("Crc", 16, 0x1p-5);
    public static final Field CRS = signed("Crs", 16, 0x1p-5);
    public static final Field CIC = signed("Cic", 16, 0x1p-29);
    public static final Field CIS = signed("Cis", 16, 0x1p-29);

    // Clock, group delays and accuracy: ICD 5.1.3, 5.1.5 and 5.1.12
    public static final Field TOC = unsigned("toc", 14, 60);
    public static final Field AF0 = signed("af0", 31, 0x1p-34);
    public static final Field AF1 = signed("af1", 21, 0x1p-46);
    public static final Field AF2 = signed("af2", 6, 0x1p-59);
    public static final Field BGD_E5A = signed("BGD(E1,E5a)", 10, 0x1p-32);
    public static final Field BGD_E5B = signed("BGD(E1,E5b)", 10, 0x1p-32);
    public static final Field SISA = unsigned("SISA", 8);

    // Health: ICD 5.1.9.3
    public static final Field E1B_HS = unsigned("E1-B HS", 2);
    public static final Field E5A_HS = unsigned("E5a HS", 2);
    public static final Field E5B_HS = unsigned("E5b HS", 2);
    public static final Field E1B_DVS = unsigned("E1-B DVS", 1);
    public static final Field E5A_DVS = unsigned("E5a DVS", 1);
    public static final Field E5B_DVS = unsigned("E5b DVS", 1);

    // Ionosphere: ICD 5.1.6
    public static final Field AI0 = unsigned("ai0", 11, 0x1p-2);
    public static final Field AI1 = signed("ai1", 11, 0x1p-8);
    public static final Field AI2 = signed("ai2", 14, 0x1p-15);
    public static final Field STORM = unsigned("storm flags", 5);

    // GST - UTC: ICD 5.1.7
    public static final Field A0 = signed("A0", 32, 0x1p-30);
    public static final Field A1 = signed("A1", 24, 0x1p-50);
    public static final Field DT_LS = signed("dtLS", 8, 1);
    public static final Field T0T = unsigned("t0t", 8, 3600);
    public static final Field WN0T = unsigned("WN0t", 8);
    public static final Field WN_LSF = unsigned("WNLSF", 8);
    public static final Field DN = unsigned("DN", 3);
    public static final Field DT_LSF = signed("dtLSF", 8, 1);

    // GST - GPS: ICD 5.1.8
    public static final Field A0G = signed("A0G", 16, 0x1p-35);
    public static final Field A1G = signed("A1G", 12, 0x1p-51);
    public static final Field T0G = unsigned("t0G", 8, 3600);
    public static final Field WN0G = unsigned("WN0G", 6);

    // What the three almanacs of a group share: ICD 5.1.10. The rest is in AlmanacSlot.
    public static final Field IOD_A = unsigned("IODa", 4);
    public static final Field WN_A = unsigned("WNa", 2);
    public static final Field T0A = unsigned("t0a", 10, 600);

    /** The type of a page of filler. */
    public static final int DUMMY_TYPE = 63;

    /** The semi-major axis that almanacs and reduced ephemerides differ from, m. */
    public static final double NOMINAL_AXIS = 29_600_000;

    /** The inclination that almanacs and reduced ephemerides differ from, rad. */
    public static final double NOMINAL_INCLINATION = 56.0 / 180 * SEMICIRCLE;

    private Fields() {}

    /** How many values a field can take: the modulus of a truncated week. */
    public static int modulus(Field field) {
        return 1 << field.width();
    }

    /** How often a message repeats a set and its status, s. */
    static int subframeSeconds(Ephemeris.Message message) {
        return message == Ephemeris.Message.INAV ? 30 : 50;
    }
}
