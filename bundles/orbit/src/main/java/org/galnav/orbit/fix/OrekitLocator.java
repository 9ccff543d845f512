package org.galnav.orbit.fix;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.galnav.api.LeapSeconds;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.orbit.Solution;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.record.NavRecord;
import org.galnav.orbit.Earth;
import org.galnav.orbit.Lazy;
import org.galnav.orbit.observation.ObservationFile;
import org.osgi.service.component.annotations.Component;

/** The {@link Locator} service. */
@Component
public final class OrekitLocator implements Locator {
    private final Lazy<Earth> earth = new Lazy<>(Earth::new);

    @Override
    public Function<Observation, Solution> solver(
            Collection<? extends NavRecord> records, double maskDegrees, List<IonosphereCorrection> corrections) {
        return new EpochSolver(records, maskDegrees, corrections, false, earth.get());
    }

    @Override
    public Function<Observation, Solution> correctedSolver(
            Collection<? extends NavRecord> records, double maskDegrees, List<IonosphereCorrection> corrections) {
        return new EpochSolver(records, maskDegrees, corrections, true, earth.get());
    }

    @Override
    public void read(String name, InputStream text, Consumer<Observation> epochs, Consumer<Problem> problems)
            throws IOException {
        read(name, text, LeapSeconds.BUILT_IN, epochs, problems);
    }

    @Override
    public void read(
            String name, InputStream text, LeapSeconds leaps, Consumer<Observation> epochs, Consumer<Problem> problems)
            throws IOException {
        ObservationFile.read(name, text, leaps, epochs, problems);
    }

    @Override
    public boolean isObservationFile(byte[] head) {
        return ObservationFile.begins(head);
    }
}
