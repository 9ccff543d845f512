package org.galnav.cli.locate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.orbit.Observation;
import org.galnav.cli.Terminal;
import org.galnav.cli.orbit.SideFile;
import org.jspecify.annotations.Nullable;

/** The epochs of all observation sources, one source after another, with their faults and progress on the terminal. */
final class ObservationInput {
    private final List<? extends ObservationSource> sources;
    private final Terminal terminal;
    private final boolean showProgress;
    private @Nullable GstTime last;
    private boolean warnedOfOrder;

    ObservationInput(List<? extends ObservationSource> sources, Terminal terminal, boolean showProgress) {
        this.sources = sources;
        this.terminal = terminal;
        this.showProgress = showProgress;
    }

    String name() {
        return sources.get(0).file().name() + (sources.size() == 1 ? "" : " and " + (sources.size() - 1) + " more");
    }

    /** A source that fails sets the exit status, and the others are still read. */
    void read(LeapSeconds leaps, Consumer<Observation> epochs) throws IOException {
        Deque<GalnavException> failures = new ArrayDeque<>();
        try {
            for (ObservationSource source : sources) {
                SideFile file = source.file();
                long size = showProgress ? file.path().toFile().length() : 0;
                source.read(
                        leaps,
                        epochs.andThen(epoch -> checkOrder(epoch.time(), file)),
                        bytes -> {
                            if (size > 0) {
                                terminal.progress(file.name(), bytes / (double) size);
                            }
                        },
                        failures::add);
            }
        } catch (UncheckedIOException writing) {
            throw writing.getCause();
        }
        GalnavException fatal = last == null ? failures.pollLast() : null;
        failures.forEach(terminal::fail);
        if (fatal != null) {
            throw fatal;
        }
    }

    private void checkOrder(GstTime time, SideFile file) {
        if (last != null && !time.isAfter(last) && !warnedOfOrder) {
            warnedOfOrder = true;
            terminal.warn(file.name() + ": the epochs go back from " + last + " to " + time
                    + "; the fixes keep this order, and the summary takes them all for one place");
        }
        last = time;
    }
}
