package org.galnav.api.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureHalfWayLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("out.rnx"), "good");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write("half".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": cannot write: No space left on device");

        assertThat(file).hasContent("good");
        assertThat(folder.toFile().list()).containsExactly("out.rnx");
    }

    @Test
    void theDraftOfADeadProcessIsRemovedAndThatOfALiveOneIsNot() throws IOException {
        Path file = folder.resolve("out.rnx");
        Files.createFile(folder.resolve(".out.rnx.99999999999-1.part"));

        try (AtomicFile other = AtomicFile.create(file)) {
            AtomicFile.write(file, out -> out.write("first"));
            other.writer().write("second");
            other.commit();
        }

        assertThat(file).hasContent("second");
        assertThat(folder.toFile().list()).containsExactly("out.rnx");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);

        AtomicFile.write(link, out -> out.write("new"));

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
    }
}
