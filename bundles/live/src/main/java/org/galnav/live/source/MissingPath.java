package org.galnav.live.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.live.task.Spelling;

/** Says why a configured path cannot be read, with the name that may have been meant. */
final class MissingPath {
    private static final int MOST_NEIGHBOURS = 2000;

    private MissingPath() {}

    static GalnavException explain(Path path, IOException cause) {
        GalnavException failure = GalnavException.ofFile(path, "read", cause);
        return cause instanceof NoSuchFileException
                ? new GalnavException(failure.getMessage() + hint(path.toAbsolutePath()), cause)
                : failure;
    }

    /** For the first part of the path that is missing. */
    private static String hint(Path path) {
        Path folder = path.getParent();
        if (folder == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return "";
        }
        if (!Files.exists(folder)) {
            return hint(folder);
        }
        try (Stream<Path> neighbours = Files.list(folder)) {
            return Spelling.hint(
                    path.getFileName().toString(),
                    neighbours
                            .limit(MOST_NEIGHBOURS)
                            .map(neighbour -> neighbour.getFileName().toString())
                            .toList());
        } catch (IOException | UncheckedIOException unlisted) {
            return "";
        }
    }
}
