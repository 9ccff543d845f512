package org.galnav.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the real test data, which lives outside the project. */
public final class SharedData {
    private SharedData() {}

    /** A file of the test data. Where the data is absent the calling test is skipped, or fails if it is required. */
    public static Path path(String name) {
        Path folder = Path.of(System.getProperty("galnav.data", "../../../shared/data"))
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(folder)) {
            String message = "the real test data is not in " + folder + "; name its folder with -Dgalnav.data";
            if (Boolean.getBoolean("galnav.data.required")) {
                throw new IllegalStateException(message);
            }
            Assumptions.abort(message);
        }
        return folder.resolve(name);
    }
}
