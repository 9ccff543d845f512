package org.galnav.cli.locate;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.galnav.api.LeapSeconds;
import org.galnav.api.orbit.Locator;
import org.galnav.api.orbit.Observation;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.cli.Terminal;
import org.galnav.cli.orbit.SideFile;

/** The observation file of {@code locate}, with its problems and progress shown on the terminal. */
final class ObservationInput extends FilterInputStream {
    private final SideFile file;
    private final Pipeline pipeline;
    private final Locator locator;
    private final Terminal terminal;
    private final long shownBytes;
    private long position;

    ObservationInput(SideFile file, Pipeline pipeline, Locator locator, Terminal terminal, boolean showProgress) {
        super(file.open());
        this.file = file;
        this.pipeline = pipeline;
        this.locator = locator;
        this.terminal = terminal;
        shownBytes = showProgress ? file.path().toFile().length() : 0;
    }

    /** A file that breaks off fails the command, and the epochs before that are kept. */
    void read(LeapSeconds leaps, Consumer<Observation> epochs) throws IOException {
        try (InputStream text = pipeline.unwrap(this)) {
            locator.read(file.name(), text, leaps, epochs, terminal::warn);
        } catch (IOException e) {
            terminal.fail(file.failure(e));
        } catch (UncheckedIOException writing) {
            throw writing.getCause();
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        position += count;
        if (shownBytes > 0) {
            terminal.progress(file.name(), position / (double) shownBytes);
        }
        return count;
    }
}
