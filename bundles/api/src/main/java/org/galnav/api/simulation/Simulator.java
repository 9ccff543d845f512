package org.galnav.api.simulation;

import java.util.function.DoubleConsumer;
import org.galnav.api.GalnavException;
import org.osgi.annotation.versioning.ProviderType;

/** Measures error rates through the installed synchroniser and decoder. */
@ProviderType
public interface Simulator {
    /**
     * Runs an experiment. The result depends on the experiment alone, and the threads end before it returns.
     *
     * @param threads how many to use, at least 1
     * @param progress told the share that is done, from 0 to 1, on the calling thread
     * @throws GalnavException if the calling thread is interrupted
     */
    Measurements run(Experiment experiment, int threads, DoubleConsumer progress);
}
