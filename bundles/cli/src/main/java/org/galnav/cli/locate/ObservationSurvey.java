package org.galnav.cli.locate;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.galnav.api.GalnavException;
import org.galnav.api.orbit.Locator;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.cli.InputFiles;
import org.galnav.cli.Terminal;
import org.galnav.cli.orbit.SideFile;

/**
 * The first pass over the files of {@code locate}: navigation data goes to the session, and observations are only found.
 * They are read in a second pass, since an epoch may need an ephemeris from later in its log and memory must not grow.
 */
final class ObservationSurvey implements InputFiles.Reading, DecodeListener, Closeable {
    private final Pipeline pipeline;
    private final Locator locator;
    private final Terminal terminal;
    private final List<ObservationSource> rinex = new ArrayList<>();
    private final Deque<LogSource> logs = new ArrayDeque<>();
    private final List<OpenFile> pipes = new ArrayList<>();

    ObservationSurvey(Pipeline pipeline, Locator locator, Terminal terminal) {
        this.pipeline = pipeline;
        this.locator = locator;
        this.terminal = terminal;
    }

    /** The RINEX observations; or if there are none, the logs that have measurements. */
    List<? extends ObservationSource> sources() {
        return rinex.isEmpty() ? logs.stream().filter(log -> !log.isEmpty()).toList() : rinex;
    }

    @Override
    public void read(Session session, Path path, DecodeOptions options) {
        SideFile file = new SideFile(path);
        logs.add(new LogSource(file, pipeline, options));
        try {
            if (file.isPipe()) {
                surveyPipe(file, session, options);
            } else if (holdsObservations(file)) {
                rinex.add(new RinexSource(file, null, pipeline, locator, terminal));
                readOtherMembers(file, session, options);
            } else {
                session.read(path, options);
            }
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    @Override
    public boolean wantsMeasurements() {
        return rinex.isEmpty();
    }

    @Override
    public void measurements(MeasurementEpoch epoch) {
        logs.getLast().found(epoch);
    }

    @Override
    public void close() throws IOException {
        for (OpenFile pipe : pipes) {
            pipe.close();
        }
    }

    private boolean holdsObservations(SideFile file) throws IOException {
        try (OpenFile open = open(file)) {
            while (open.next()) {
                if (locator.isObservationFile(open.head())) {
                    return true;
                }
            }
            return false;
        }
    }

    private void readOtherMembers(SideFile file, Session session, DecodeOptions options) throws IOException {
        try (OpenFile open = open(file)) {
            while (open.next()) {
                if (!locator.isObservationFile(open.head())) {
                    readNavigation(open, session, options);
                }
            }
        }
    }

    private void surveyPipe(SideFile file, Session session, DecodeOptions options) throws IOException {
        OpenFile pipe = open(file);
        pipes.add(pipe);
        while (pipe.next()) {
            if (locator.isObservationFile(pipe.head())) {
                rinex.add(new RinexSource(file, pipe, pipeline, locator, terminal));
                return;
            }
            readNavigation(pipe, session, options);
        }
    }

    /** An archive holds other things too, so what is not recognised in it is only a warning. */
    private void readNavigation(OpenFile open, Session session, DecodeOptions options) {
        try {
            session.read(open.name(), open.content(), options);
        } catch (GalnavException e) {
            if (!open.isMember()) {
                throw e;
            } else if (e.getCause() instanceof IOException) {
                terminal.fail(e);
            } else {
                terminal.warn("passed over " + e.getMessage());
            }
        }
    }

    private OpenFile open(SideFile file) throws IOException {
        return new OpenFile(file, pipeline, bytes -> {});
    }
}
