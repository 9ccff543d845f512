package org.galnav.api.simulation;

import java.util.function.DoubleConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** Measures how weak a signal still gives ephemerides, through the installed pipeline. */
@ProviderType
public interface SetSimulator {
    /** Runs an experiment, as {@link Simulator#run} does. */
    SetMeasurements run(SetExperiment experiment, int threads, DoubleConsumer progress);
}
