package org.galnav.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A source tree after its build: this one, or that of the last release. */
record Tree(Path root, String version) {
    static final Tree CURRENT =
            new Tree(Path.of(System.getProperty("galnav.root")), System.getProperty("galnav.version"));

    /** Where the release has not been built the calling test is skipped, or fails if it is required. */
    static Tree released() {
        Path root = CURRENT.resolve("target/released");
        if (!Files.isDirectory(root)) {
            String message = "the last release is not in " + root + "; .ci/build-release builds it";
            if (Boolean.getBoolean("galnav.baseline.required")) {
                throw new IllegalStateException(message);
            }
            Assumptions.abort(message);
        }
        return new Tree(root, "1.0.0");
    }

    Path resolve(String path) {
        return root.resolve(path);
    }

    /** The bundles' folders, such as {@code format-inav}. */
    List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(resolve("bundles"))) {
            List<String> names = folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
            assertThat(names).contains("api");
            return names;
        }
    }

    static String symbolicName(String bundle) {
        return "org.galnav." + bundle.replace('-', '.');
    }

    Path jar(String bundle) {
        return artifact(bundle, ".jar");
    }

    Path artifact(String bundle, String ending) {
        return resolve("bundles/" + bundle + "/target/" + symbolicName(bundle) + "-" + version + ending);
    }
}
