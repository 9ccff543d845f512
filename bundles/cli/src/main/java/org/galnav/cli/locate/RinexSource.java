package org.galnav.cli.locate;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.cli.Terminal;
import org.galnav.cli.orbit.SideFile;
import org.jspecify.annotations.Nullable;

/**
 * The RINEX observations in a file or archive.
 *
 * @param pipe a file that cannot be opened again, standing at its observations; otherwise null
 */
record RinexSource(SideFile file, @Nullable OpenFile pipe, Pipeline pipeline, Locator locator, Terminal terminal)
        implements ObservationSource {
    @Override
    public void read(
            LeapSeconds leaps,
            Consumer<Observation> epochs,
            LongConsumer progress,
            Consumer<GalnavException> failures) {
        try (OpenFile open = pipe == null ? new OpenFile(file, pipeline, progress) : pipe) {
            for (boolean more = pipe != null || open.next(); more; more = open.next()) {
                try {
                    // What else a file holds has been read as navigation data, but not what else a pipe holds.
                    if (pipe != null || locator.isObservationFile(open.head())) {
                        locator.read(open.name(), open.content(), leaps, epochs, terminal::warn);
                    }
                } catch (IOException e) {
                    failures.accept(GalnavException.ofFile(open.name(), "read", e));
                } catch (GalnavException e) {
                    failures.accept(e);
                }
            }
        } catch (IOException e) {
            failures.accept(file.failure(e));
        }
    }
}
