package org.galnav.cli.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.report.DecodeRecorder;
import org.galnav.api.report.Reporter;
import org.galnav.cli.Decoded;
import org.galnav.cli.ReportFile;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;

/** {@code decode --report}: it listens to the run, and writes the report after it. */
final class DecodeReport implements AutoCloseable {
    private final ReportFile file;
    private final @Nullable DecodeRecorder recorder;

    /** Without a path it does nothing. */
    DecodeReport(@Nullable Path path, List<ComponentServiceObjects<Reporter>> reporters) {
        file = new ReportFile(path, reporters);
        recorder = file.reporter().map(Reporter::recorder).orElse(null);
    }

    DecodeListener listener() {
        return recorder == null ? new DecodeListener() {} : recorder;
    }

    void write(Decoded decoded, Terminal terminal) throws IOException {
        file.write(reporter -> Objects.requireNonNull(recorder).report(decoded.records(), decoded.sources()), terminal);
    }

    @Override
    public void close() {
        file.close();
    }
}
