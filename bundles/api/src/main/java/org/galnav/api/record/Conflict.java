package org.galnav.api.record;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;

/**
 * Says that two sets of one satellite claim the same place and differ by more than rounding.
 *
 * @param one a set
 * @param other its rival
 * @param metres how far apart they put the satellite, its clock included
 * @param beyondSisa whether that is more than their SISA, so that one of them must be wrong
 */
public record Conflict(Claim one, Claim other, double metres, boolean beyondSisa) implements NavRecord {
    /** How far apart the toes of two sets with one IODnav may be for them to conflict, s. IODnav returns after some 21 hours. */
    public static final int REACH_SECONDS = 2 * 3600;

    /** A set is sent for ten minutes or more, and a receiver has it within two, s. */
    private static final int SHORTEST_AIRING_SECONDS = 480;

    /**
     * The conflict between two sets, if there is one. Those with one IODnav and toe must agree to the last bit, in the orbit
     * if they are of two messages. Those of one message that share only one of the two, and are on the air at once, must agree within their SISA.
     */
    public static Optional<Conflict> between(Claim one, Claim other) {
        Ephemeris first = one.set();
        Ephemeris second = other.set();
        boolean sameIod = first.iodNav() == second.iodNav();
        boolean sameToe = first.orbit().toe().equals(second.orbit().toe());
        if (!(sameIod || sameToe) || !first.satellite().equals(second.satellite())) {
            return Optional.empty();
        }
        if ((sameIod && sameToe) ? agree(first, second) : !compete(first, second)) {
            return Optional.empty();
        }
        double metres = Separation.metres(first, second, sameIod && sameToe);
        double sisa = Math.min(
                first.status().sisa().metres().orElse(Double.POSITIVE_INFINITY),
                second.status().sisa().metres().orElse(Double.POSITIVE_INFINITY));
        boolean beyondSisa = !(metres <= sisa);
        return beyondSisa || (sameIod && sameToe)
                ? Optional.of(new Conflict(one, other, metres, beyondSisa))
                : Optional.empty();
    }

    private static boolean agree(Ephemeris one, Ephemeris other) {
        return Resolution.of(one.orbit()).nearly(Resolution.of(other.orbit()))
                && (one.message() != other.message()
                        || Resolution.of(one.clock()).nearly(Resolution.of(other.clock())));
    }

    /** A set that is sent under a warning promises nothing, and its successor may be far from it. */
    private static boolean compete(Ephemeris one, Ephemeris other) {
        GstTime first = one.origin().time();
        GstTime second = other.origin().time();
        return one.message() == other.message()
                && first != null
                && second != null
                && Math.abs(first.secondsSince(second)) < SHORTEST_AIRING_SECONDS
                && Math.abs(one.orbit().toe().secondsSince(other.orbit().toe())) <= REACH_SECONDS
                && Stream.of(one, other)
                        .allMatch(set -> set.health().bits() == 0
                                && set.status().sisa().metres().isPresent());
    }

    /** One line for the user, without the satellite. */
    public String describe() {
        String distance = metres < 10_000
                ? String.format(Locale.ROOT, "%.2f m", metres)
                : String.format(Locale.ROOT, "%.0f km", metres / 1000);
        String first = name(one.set());
        String second = name(other.set());
        return "conflict: "
                + (first.equals(second) ? "two sets with " + first : "the sets with " + first + " and with " + second)
                + " differ by up to " + distance
                + (beyondSisa ? ", which is more than their SISA" : ", which is within their SISA");
    }

    private static String name(Ephemeris set) {
        return set.message() + " IODnav " + set.iodNav() + ", toe "
                + set.orbit().toe();
    }

    /** The satellite. */
    public Satellite satellite() {
        return one.set().satellite();
    }

    /** That of the set that was sent later. */
    @Override
    public Origin origin() {
        return (one.set().origin().precedes(other.set().origin()) ? other : one)
                .set()
                .origin();
    }

    @Override
    public Object key() {
        return new HashSet<>(List.of(one.set().identity(), other.set().identity()));
    }

    /** The later one, which knows of more receivers. */
    @Override
    public NavRecord merge(NavRecord same) {
        return same;
    }

    /**
     * One side of a conflict.
     *
     * @param set the set
     * @param receivers how many sources gave it and not its rival
     */
    public record Claim(Ephemeris set, int receivers) {}
}
