package org.galnav.api.orbit;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.NoResultException;
import org.galnav.api.pipeline.Problem;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Orbits in the IGS's SP3 format. */
@ProviderType
public interface Sp3Files {
    /**
     * Writes SP3-d an epoch at a time, leaving out epochs at which no satellite has a state. As SP3 demands, clocks are
     * without the relativistic term.
     *
     * @throws NoResultException if that leaves none
     * @throws GalnavException if there are more epochs, or they are further apart, than SP3 has columns for
     */
    void write(Constellation constellation, Epochs epochs, Writer out) throws IOException;

    /**
     * Compares states with the Galileo positions of an SP3 file, wherever there are both, by time and then satellite.
     *
     * @param name the file's name, for messages
     * @param text its content as plain text
     * @throws GalnavException if it is damaged, too long or without Galileo
     */
    List<Difference> compare(Constellation constellation, String name, InputStream text) throws IOException;

    /**
     * As {@link #compare(Constellation, String, InputStream)}, but reads on after damage.
     *
     * @param leaps for a file in UTC or GLONASS time
     * @param problems told of damaged lines, and of a header that announces another number of epochs
     */
    default List<Difference> compare(
            Constellation constellation, String name, InputStream text, LeapSeconds leaps, Consumer<Problem> problems)
            throws IOException {
        return compare(constellation, name, text);
    }

    /**
     * As {@link #compare(Constellation, String, InputStream, LeapSeconds, Consumer)}, with the clocks too.
     *
     * @param antennas to move the precise positions from the centre of mass to the antenna, or null to leave them. A state
     *     for which they have no offset is left out, and reported once for each satellite
     */
    default List<Comparison> compareWithClocks(
            Constellation constellation,
            String name,
            InputStream text,
            LeapSeconds leaps,
            @Nullable Antennas antennas,
            Consumer<Problem> problems)
            throws IOException {
        throw new GalnavException("this service cannot compare clocks");
    }

    /**
     * Reads the Galileo satellites' antennas from the plain text of an ANTEX file.
     *
     * @param problems told of damaged entries, which are left out
     * @throws GalnavException if it is not such a file, or has none
     */
    default Antennas antennas(String name, InputStream text, Consumer<Problem> problems) throws IOException {
        throw new GalnavException("this service cannot read ANTEX");
    }

    /**
     * A state minus a precise one.
     *
     * @param position the difference of the positions
     * @param clock that of the clocks for E1 and E5a, m, less the mean of the healthy satellites at that epoch whose records
     *     are of the same kind. Empty without two such, a precise clock, or the delays that lead to E1 and E5a
     */
    record Comparison(Difference position, OptionalDouble clock) {}

    /**
     * A broadcast position minus a precise one.
     *
     * @param state the broadcast state
     * @param radial away from the Earth's centre, m
     * @param alongTrack at right angles to that, in the direction of flight, m
     * @param crossTrack along the orbit's normal, m
     */
    record Difference(SatelliteState state, double radial, double alongTrack, double crossTrack) {
        /** Its length, m. */
        public double distance() {
            return Math.sqrt(radial * radial + alongTrack * alongTrack + crossTrack * crossTrack);
        }
    }
}
