package org.galnav.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.export.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Refuses, before any work is done, outputs that would destroy an input or one another. */
final class OutputPaths {
    private OutputPaths() {}

    /** Null stands for an output that was not asked for. */
    static void check(List<Path> inputs, @Nullable Path... outputs) {
        if (Stream.of(outputs).filter(Output.STANDARD::equals).count() > 1) {
            throw new GalnavException("standard output is named for two outputs");
        }
        List<Path> earlier = new ArrayList<>();
        for (Path output : outputs) {
            if (output == null
                    || output.equals(Output.STANDARD)
                    || (Files.exists(output) && !Files.isRegularFile(output) && !Files.isDirectory(output))) {
                continue;
            }
            if (inputs.stream().anyMatch(input -> same(input, output))) {
                throw new GalnavException(output + ": is also an input; write to another file");
            }
            if (earlier.stream().anyMatch(other -> same(other, output))) {
                throw new GalnavException(output + ": is named for two outputs");
            }
            if (Files.isDirectory(output)) {
                throw new GalnavException(output + ": cannot write: it is a folder");
            }
            AtomicFile.create(output).close();
            earlier.add(output);
        }
    }

    static void checkFolder(Path folder) {
        if (folder.equals(Output.STANDARD)) {
            throw new GalnavException("-: several files cannot go to standard output; name a folder");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new GalnavException(folder + ": is a file, not a folder; name a folder");
        }
    }

    private static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notBothThere) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
