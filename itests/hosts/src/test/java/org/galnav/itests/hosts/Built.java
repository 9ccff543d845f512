package org.galnav.itests.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has put things. */
final class Built {
    static final Path ROOT = Path.of(System.getProperty("galnav.root"));
    static final Path HOME = ROOT.resolve("features/distribution/target/galnav/galnav");
    static final Path ZIP = ROOT.resolve("features/distribution/target/galnav.zip");
    static final Path KAR = ROOT.resolve("features/karaf/target/galnav.kar");
    static final Path EXAMPLE_FORMAT = ROOT.resolve("itests/example-format/target/org.galnav.example.format-1.1.0.jar");
    static final Path EXAMPLE_HOST = ROOT.resolve("itests/example-host/target/org.galnav.example.host-1.1.0.jar");

    private Built() {}

    /** The entries of a folder, in order of name. */
    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
