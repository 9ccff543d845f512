package org.galnav.pipeline.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Source;
import org.galnav.api.input.Unpacker;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.pipeline.unpacking.OnlyFile;
import org.galnav.pipeline.unpacking.Unwrapping;
import org.jspecify.annotations.Nullable;

/**
 * A source as its reader sees it.
 *
 * @param file null for a stream
 * @param member its path within an archive, or empty
 * @param unpackers those that are present; a live source outlasts them
 */
public record NamedSource(
        String name, @Nullable Path file, String member, DecodeOptions options, Supplier<List<Unpacker>> unpackers)
        implements Source {
    /** A file that is packed in this one. */
    public NamedSource of(Archive.Member packed) {
        return new NamedSource(packed.nameIn(name), file, packed.path(), options, unpackers);
    }

    @Override
    public Optional<String> fileName() {
        return (member.isEmpty()
                        ? Optional.ofNullable(file).map(Path::getFileName).map(Path::toString)
                        : Optional.of(member.substring(member.lastIndexOf('/') + 1)))
                .map(this::withoutSuffix);
    }

    /** An archive is read once from start to end, so its members have none. */
    @Override
    public Optional<InputStream> openCompanion(String fileName) throws IOException {
        if (file != null && member.isEmpty()) {
            for (String suffix : Stream.concat(Stream.of(""), Unwrapping.suffixes(unpackers.get()).stream())
                    .toList()) {
                Path companion = file.resolveSibling(fileName + suffix);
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

    private String withoutSuffix(String base) {
        return Unwrapping.suffixes(unpackers.get()).stream()
                .filter(suffix -> base.regionMatches(true, base.length() - suffix.length(), suffix, 0, suffix.length()))
                .findFirst()
                .map(suffix -> base.substring(0, base.length() - suffix.length()))
                .orElse(base);
    }

    private InputStream unwrapped(InputStream raw) throws IOException {
        try {
            return new OnlyFile(raw, unpackers.get());
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }
}
