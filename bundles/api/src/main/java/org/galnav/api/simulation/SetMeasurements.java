package org.galnav.api.simulation;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a {@link SetExperiment} gave.
 *
 * @param experiment the experiment
 * @param points one for each C/N0 and decoding, in that order
 */
public record SetMeasurements(SetExperiment experiment, List<Point> points) {
    /** Copies the points. */
    public SetMeasurements {
        points = List.copyOf(points);
    }

    /**
     * One decoding at one C/N0, over all runs.
     *
     * @param cn0DbHz C/N0, dB-Hz
     * @param ebN0Db the same as Eb/N0, dB
     * @param decoding the decoding
     * @param sets the sets that were on the air for their whole ten minutes
     * @param setsFound those of them that came out right, with their health
     * @param wrongSets the ephemerides that came out and were never sent
     * @param pages the whole pages that were sent
     * @param validPages those that came out valid
     * @param firstSeconds the median time from a run's start until its first ephemeris came out, s; empty if half of the
     *     runs or more gave none
     */
    public record Point(
            double cn0DbHz,
            double ebN0Db,
            SetExperiment.Decoding decoding,
            long sets,
            long setsFound,
            long wrongSets,
            long pages,
            long validPages,
            OptionalDouble firstSeconds) {
        /** The share of the sets that was found. */
        public double setShare() {
            return setsFound / (double) sets;
        }

        /** The share of the pages that was valid. */
        public double pageShare() {
            return validPages / (double) pages;
        }
    }
}
