package org.galnav.pipeline.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.input.Source;
import org.galnav.api.pipeline.DecodeOptions;
import org.jspecify.annotations.Nullable;

/** A source as its reader sees it; {@code file} is null for a stream. */
public record NamedSource(String name, @Nullable Path file, DecodeOptions options) implements Source {
    private static final String GZIP = ".gz";

    @Override
    public Optional<String> fileName() {
        return Optional.ofNullable(file)
                .map(Path::getFileName)
                .map(Path::toString)
                .map(base -> base.toLowerCase(Locale.ROOT).endsWith(GZIP)
                        ? base.substring(0, base.length() - GZIP.length())
                        : base);
    }

    @Override
    public Optional<InputStream> openCompanion(String fileName) throws IOException {
        if (file != null) {
            for (Path companion : List.of(file.resolveSibling(fileName), file.resolveSibling(fileName + GZIP))) {
                if (Files.isRegularFile(companion)) {
                    return Optional.of(unwrapped(Files.newInputStream(companion)));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<GstTime> referenceTime() {
        return options.referenceTime();
    }

    @Override
    public Optional<Signal> signal() {
        return options.signal();
    }

    @Override
    public OptionalInt column() {
        return options.column();
    }

    private static InputStream unwrapped(InputStream raw) throws IOException {
        try {
            return Unwrapping.of(raw);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }
}
