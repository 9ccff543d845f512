package org.galnav.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.galnav.api.GalnavException;
import org.galnav.api.report.Report;
import org.galnav.api.report.Reporter;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;

/** A command's {@code --report}. Unless one is asked for, the report bundle is not even loaded. */
public final class ReportFile implements AutoCloseable {
    private final @Nullable Wanted wanted;

    /** The reporters come in rising rank. */
    public ReportFile(@Nullable Path file, List<ComponentServiceObjects<Reporter>> reporters) {
        if (file == null) {
            wanted = null;
            return;
        }
        if (reporters.isEmpty()) {
            throw new GalnavException(file + ": cannot write a report: the bundle org.galnav.report is not running");
        }
        ComponentServiceObjects<Reporter> service = reporters.get(reporters.size() - 1);
        wanted = new Wanted(file, service, service.getService());
    }

    /** Empty if no report is wanted. */
    public Optional<Reporter> reporter() {
        return Optional.ofNullable(wanted).map(Wanted::reporter);
    }

    /** Makes the report and writes it, if one is wanted. A failure does not stop the command's other work. */
    public void write(Function<Reporter, Report> content, Terminal terminal) throws IOException {
        try {
            if (wanted != null) {
                terminal.write(wanted.file(), content.apply(wanted.reporter())::write);
            }
        } catch (GalnavException e) {
            terminal.fail(e);
        }
    }

    @Override
    public void close() {
        if (wanted != null) {
            wanted.service().ungetService(wanted.reporter());
        }
    }

    private record Wanted(Path file, ComponentServiceObjects<Reporter> service, Reporter reporter) {}
}
