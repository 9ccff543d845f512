package org.galnav.api.record;

/**
 * The health of one signal. What a message does not carry is unknown, and never healthy.
 *
 * @param status the signal health status, HS
 * @param validity the data validity status, DVS, which almanacs do not carry
 */
public record SignalHealth(Status status, Validity validity) {
    /** A signal of which nothing is said. */
    public static final SignalHealth UNKNOWN = new SignalHealth(Status.UNKNOWN, Validity.UNKNOWN);

    /** The health that an ephemeris gives with its HS (0 to 3) and DVS (0 or 1). */
    public static SignalHealth of(int hs, int dvs) {
        return new SignalHealth(Status.of(hs), dvs == 0 ? Validity.VALID : Validity.NO_GUARANTEE);
    }

    /** The health that an almanac gives with its HS (0 to 3). */
    public static SignalHealth of(int hs) {
        return new SignalHealth(Status.of(hs), Validity.UNKNOWN);
    }

    /** The HS field; 0 where unknown. */
    public int hs() {
        return switch (status) {
            case OK, UNKNOWN -> 0;
            case OUT_OF_SERVICE -> 1;
            case EXTENDED_OPERATIONS -> 2;
            case IN_TEST -> 3;
        };
    }

    /** The DVS field; 0 where unknown. */
    public int dvs() {
        return validity == Validity.NO_GUARANTEE ? 1 : 0;
    }

    /** The values of HS. */
    public enum Status {
        /** 0. */
        OK,
        /** 1. */
        OUT_OF_SERVICE,
        /** 2, which older issues of the ICD call "will be out of service". */
        EXTENDED_OPERATIONS,
        /** 3. */
        IN_TEST,
        /** Not carried. */
        UNKNOWN;

        private static Status of(int hs) {
            return switch (hs) {
                case 0 -> OK;
                case 1 -> OUT_OF_SERVICE;
                case 2 -> EXTENDED_OPERATIONS;
                case 3 -> IN_TEST;
                default -> throw new IllegalArgumentException("HS is 0 to 3, not " + hs);
            };
        }
    }

    /** The values of DVS. */
    public enum Validity {
        /** 0. */
        VALID,
        /** 1: working without guarantee. */
        NO_GUARANTEE,
        /** Not carried. */
        UNKNOWN
    }
}
