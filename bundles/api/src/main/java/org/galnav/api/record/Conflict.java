package org.galnav.api.record;

import java.util.HashSet;
import java.util.List;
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

    /** The one that knows of more receivers. */
    @Override
    public NavRecord merge(NavRecord same) {
        Conflict rival = (Conflict) same;
        return rival.one.receivers + rival.other.receivers > one.receivers + other.receivers ? rival : this;
    }

    /**
     * One side of a conflict.
     *
     * @param set the set
     * @param receivers how many sources gave it
     */
    public record Claim(Ephemeris set, int receivers) {}
}
