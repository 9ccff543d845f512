package org.galnav.api;

/**
 * A Galileo satellite. GIOVE-A and GIOVE-B are E01 and E16.
 *
 * @param svid the space vehicle ID, also called PRN: 1 to 36
 */
public record Satellite(int svid) implements Comparable<Satellite> {
    /** The highest SVID that the ICD assigns. */
    public static final int MAX_SVID = 36;

    /** Refuses a number that is no SVID. */
    public Satellite {
        if (!isSvid(svid)) {
            throw new IllegalArgumentException("a Galileo satellite has a number from 1 to 36, not " + svid);
        }
    }

    /** Whether a satellite can have this number. */
    public static boolean isSvid(int number) {
        return number >= 1 && number <= MAX_SVID;
    }

    /**
     * Reads {@code E11}, {@code e11} or {@code 11}.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static Satellite parse(String text) {
        if (!text.matches("[Ee]?[0-9]{1,2}")) {
            throw new IllegalArgumentException("'" + text + "' is not a Galileo satellite such as E11");
        }
        return new Satellite(Integer.parseInt(Character.isDigit(text.charAt(0)) ? text : text.substring(1)));
    }

    @Override
    public int compareTo(Satellite other) {
        return Integer.compare(svid, other.svid);
    }

    /** The RINEX name, as in {@code E05}. */
    @Override
    public String toString() {
        return (svid < 10 ? "E0" : "E") + svid;
    }
}
