package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.galnav.api.GalnavException;
import org.galnav.api.live.LiveStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFolderTest {
    private final Received received = new Received();
    private final List<String> read = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void eachFinishedFileIsReadOnceAndAgainWhenItChanges() throws Exception {
        WatchedFolder watcher = watch("*", Duration.ZERO);
        write("b.ubx", "day/a.sbf", ".hidden", "c.ubx.part");
        look(watcher);
        Files.writeString(folder.resolve("b.ubx"), "more", StandardOpenOption.APPEND);
        look(watcher);

        assertThat(read).containsExactly("b.ubx", "a.sbf", "b.ubx");
    }

    @Test
    void aFileThatHasNotSettledIsLeftAlone() throws Exception {
        write("a.ubx");
        look(watch("*", Duration.ofHours(1)));

        assertThat(read).isEmpty();
    }

    @Test
    void thePatternChoosesFiles() throws Exception {
        write("a.ubx", "notes.txt");
        look(watch("*.{ubx,sbf}", Duration.ZERO));

        assertThat(read).containsExactly("a.ubx");
    }

    @Test
    void aBadFileIsReportedOnceAndTheOthersAreRead() throws Exception {
        write("a.ubx", "bad");
        look(watch("*", Duration.ZERO));

        assertThat(read).containsExactly("a.ubx", "bad");
        assertThat(received.task()).isEqualTo(new LiveStatus.Task("test", "bad: unknown kind", true));
    }

    private WatchedFolder watch(String glob, Duration settle) {
        return new WatchedFolder(folder, glob, settle, this::read, () -> Set.of("ubx"), received.state);
    }

    private void read(Path file) {
        read.add(file.getFileName().toString());
        if (file.endsWith("bad")) {
            throw new GalnavException("bad: unknown kind");
        }
    }

    private void write(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
    }

    private static void look(WatchedFolder watcher) throws InterruptedException {
        for (int look = 0; look < 3; look++) {
            watcher.run();
        }
    }
}
