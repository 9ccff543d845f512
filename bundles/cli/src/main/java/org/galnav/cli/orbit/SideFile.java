package org.galnav.cli.orbit;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galnav.api.GalnavException;

/** An input that is not navigation data, and so does not pass through the pipeline; {@code -} is standard input. */
public record SideFile(Path path) {
    public String name() {
        return isStandardInput() ? "standard input" : path.toString();
    }

    /** Its bytes as they are. Closing the stream leaves standard input open. */
    public InputStream open() {
        if (isStandardInput()) {
            return new FilterInputStream(System.in) {
                @Override
                public void close() {}
            };
        }
        if (Files.isDirectory(path)) {
            throw new GalnavException(path + ": is a folder; name one file here");
        }
        try {
            return Files.newInputStream(path);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Whether it can be read only once. */
    public boolean isPipe() {
        return isStandardInput() || (Files.exists(path) && !Files.isRegularFile(path));
    }

    public GalnavException failure(IOException cause) {
        return GalnavException.ofFile(name(), "read", cause);
    }

    private boolean isStandardInput() {
        return path.toString().equals("-");
    }
}
