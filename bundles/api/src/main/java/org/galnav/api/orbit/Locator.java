package org.galnav.api.orbit;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ProviderType;

/** The receiver's position from Galileo pseudoranges. */
@ProviderType
public interface Locator {
    /** The elevation mask unless another is given. */
    double USUAL_MASK_DEGREES = 10;

    /**
     * A function that solves each epoch on its own, with no starting position. It is for one thread at a time.
     *
     * @param records ephemerides, and ionosphere coefficients for NeQuick-G
     * @param maskDegrees the elevation below which satellites are not used
     * @param corrections those that may be used; each epoch gets the first that its data allow
     */
    Function<Observation, Solution> solver(
            Collection<? extends NavRecord> records, double maskDegrees, List<IonosphereCorrection> corrections);

    /** As {@link #solver(Collection, double, List)}, with the usual mask and any correction. */
    default Function<Observation, Solution> solver(Collection<? extends NavRecord> records) {
        return solver(records, USUAL_MASK_DEGREES, List.of(IonosphereCorrection.values()));
    }

    /**
     * As {@link #solver(Collection, double, List)}, with the High Accuracy Service's orbits, clocks and code biases, which
     * must be among the records. A satellite without valid ones is left out.
     */
    default Function<Observation, Solution> correctedSolver(
            Collection<? extends NavRecord> records, double maskDegrees, List<IonosphereCorrection> corrections) {
        throw new GalnavException("this locator cannot apply corrections");
    }

    /**
     * Reads the Galileo pseudoranges of a RINEX 2, 3 or 4 observation file, an epoch at a time.
     *
     * @param name the file's name, for messages
     * @param text its content as plain text
     * @param problems told of damaged lines, which are passed over
     * @throws GalnavException if it is not such a file, or has no Galileo pseudoranges
     */
    void read(String name, InputStream text, Consumer<Observation> epochs, Consumer<Problem> problems)
            throws IOException;

    /** As {@link #read(String, InputStream, Consumer, Consumer)}, with the leap seconds for UTC and GLONASS time. */
    default void read(
            String name, InputStream text, LeapSeconds leaps, Consumer<Observation> epochs, Consumer<Problem> problems)
            throws IOException {
        read(name, text, epochs, problems);
    }

    /** Whether the first bytes of a plain file, of which 16 KiB are enough, are those of a RINEX observation file. */
    default boolean isObservationFile(byte[] head) {
        return false;
    }
}
