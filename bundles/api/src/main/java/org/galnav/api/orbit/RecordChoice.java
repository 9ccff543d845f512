package org.galnav.api.orbit;

import static org.galnav.api.orbit.OrbitSource.FNAV;
import static org.galnav.api.orbit.OrbitSource.INAV;
import static org.galnav.api.orbit.OrbitSource.OTHER;
import static org.galnav.api.orbit.OrbitSource.REDUCED;

import java.util.List;
import java.util.stream.Stream;

/**
 * Which record gives a satellite's state at a time. The first source that has a valid record is used; of its records,
 * the newest whose reference time has come, or else the next. Health is reported and never chosen by, so that an old
 * healthy record cannot hide a newer warning.
 *
 * @param sources the kinds of record to use, the preferred one first
 * @param extrapolate whether, where no record is valid, the nearest one of the first source that has any is used
 */
public record RecordChoice(List<OrbitSource> sources, boolean extrapolate) {
    /** Full ephemerides, I/NAV before F/NAV, then reduced ones. */
    public static final RecordChoice EPHEMERIS = of(INAV, FNAV, OTHER, REDUCED);

    /** Almanacs only. */
    public static final RecordChoice ALMANAC = of(OrbitSource.ALMANAC);

    /** An ephemeris where one is valid, and otherwise an almanac. */
    public static final RecordChoice ANY = of(INAV, FNAV, OTHER, REDUCED, OrbitSource.ALMANAC);

    /** Corrected ephemerides only. To fall back on broadcast ones, let {@link #EPHEMERIS} prefer {@link OrbitSource#HAS}. */
    public static final RecordChoice HAS = of(OrbitSource.HAS);

    /** Copies the sources. */
    public RecordChoice {
        sources = List.copyOf(sources);
    }

    /** These sources, within their validity. */
    public static RecordChoice of(OrbitSource... sources) {
        return new RecordChoice(List.of(sources), false);
    }

    /** This choice with a source put first; the others remain to fall back on. */
    public RecordChoice preferring(OrbitSource source) {
        return new RecordChoice(
                Stream.concat(Stream.of(source), sources.stream()).distinct().toList(), extrapolate);
    }

    /** This choice with extrapolation on or off. */
    public RecordChoice withExtrapolation(boolean on) {
        return new RecordChoice(sources, on);
    }
}
