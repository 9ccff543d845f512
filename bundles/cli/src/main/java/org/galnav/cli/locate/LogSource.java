package org.galnav.cli.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.orbit.Observation;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.cli.orbit.SideFile;

/** The measurements in a receiver's log, which is read a second time for them. A pipe's are held instead. */
final class LogSource implements ObservationSource {
    /** About 70 MB, or 13 hours of 20 ranges a second. */
    private static final int MAX_HELD_RANGES = 1_000_000;

    private final SideFile file;
    private final Pipeline pipeline;
    private final DecodeOptions options;
    private final boolean pipe;
    private final List<Observation> held = new ArrayList<>();
    private long heldRanges;
    /** Those that the first pass found and the second has not yet given. */
    private long epochsDue;

    LogSource(SideFile file, Pipeline pipeline, DecodeOptions options) {
        this.file = file;
        this.pipeline = pipeline;
        this.options = options;
        pipe = file.isPipe();
    }

    /** Takes an epoch of the first pass. */
    void found(MeasurementEpoch epoch) {
        epochsDue++;
        if (pipe && heldRanges < MAX_HELD_RANGES) {
            held.add(Observation.of(epoch));
            heldRanges += 1 + epoch.measurements().size();
        }
    }

    boolean isEmpty() {
        return epochsDue == 0;
    }

    @Override
    public SideFile file() {
        return file;
    }

    @Override
    public void read(
            LeapSeconds leaps,
            Consumer<Observation> epochs,
            LongConsumer progress,
            Consumer<GalnavException> failures) {
        if (pipe) {
            held.forEach(epochs);
            if (held.size() < epochsDue) {
                failures.accept(new GalnavException(file.name() + ": only the first " + held.size() + " of its "
                        + epochsDue + " epochs could be held; name the log as a file, which has no limit"));
            }
            return;
        }
        try (Session session = pipeline.open(new SecondPass(epochs, progress))) {
            session.read(file.path(), options);
        } catch (GalnavException e) {
            // Otherwise it is the fault that the first pass has reported.
            if (epochsDue > 0) {
                failures.accept(e);
            }
        }
    }

    private final class SecondPass implements DecodeListener {
        private final Consumer<Observation> epochs;
        private final LongConsumer progress;

        SecondPass(Consumer<Observation> epochs, LongConsumer progress) {
            this.epochs = epochs;
            this.progress = progress;
        }

        @Override
        public boolean wantsMeasurements() {
            return true;
        }

        @Override
        public void measurements(MeasurementEpoch epoch) {
            epochsDue--;
            epochs.accept(Observation.of(epoch));
        }

        @Override
        public void progress(String source, long bytes) {
            progress.accept(bytes);
        }
    }
}
