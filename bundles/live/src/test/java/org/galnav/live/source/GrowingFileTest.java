package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrowingFileTest {
    private final Received received = new Received();
    private Path log;
    private GrowingFile follower;

    @BeforeEach
    void follow(@TempDir Path folder) throws IOException {
        log = Files.writeString(folder.resolve("log"), "one ");
        follower = new GrowingFile(log, received.inlet, received.state);
        follower.run();
    }

    @AfterEach
    void stop() {
        follower.close();
    }

    @Test
    void whatIsAppendedArrivesOnce() throws IOException {
        Files.writeString(log, "two ".repeat(10_000), StandardOpenOption.APPEND);

        assertThat(afterLooking()).isEqualTo("one " + "two ".repeat(10_000));
    }

    @Test
    void aRenamedFileIsReadToItsEndBeforeItsSuccessor() throws IOException {
        Path old = Files.move(log, log.resolveSibling("log.1"));
        follower.run();
        Files.createFile(log);
        follower.run();
        Files.writeString(old, "late ", StandardOpenOption.APPEND);
        Files.writeString(log, "one more");

        assertThat(afterLooking()).isEqualTo("one late one more");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "same", "longer than before"})
    void aFileThatWasEmptiedIsReadFromItsStartWhateverItsNewSize(String content) throws IOException {
        Files.writeString(log, content);

        assertThat(afterLooking()).isEqualTo("one |" + content);
    }

    @Test
    void aMissingFileIsReportedAndReadWhenItComes() throws IOException {
        follower.close();
        Path later = log.resolveSibling("later");
        follower = new GrowingFile(later, received.inlet, received.state);
        assertThatThrownBy(follower::run).hasMessageEndingWith("later: cannot read: no such file or folder");

        Files.writeString(later, "two");

        assertThat(afterLooking()).isEqualTo("one two");
    }

    private String afterLooking() {
        for (int look = 0; look < 3; look++) {
            follower.run();
        }
        return received.text();
    }
}
