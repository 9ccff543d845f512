package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.RecordSet;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("exam")
class ExportTest {
    private Exam exam;
    private Path daily;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        exam = new Exam();
        daily = folder.resolve("galnav-2026-04-13.rnx");
    }

    @AfterEach
    void stop() {
        exam.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.05", "4.02"})
    void eachDayGetsAFileAndTheSameDataAgainChangesNothing(String version) throws Exception {
        Map<Path, String> first = exportAndRestart(version);
        Map<Path, String> second = exportAndRestart(version);

        assertThat(first.keySet())
                .map(file -> file.getFileName().toString())
                .contains("galnav-2022-06-13.rnx", "galnav-2026-04-13.rnx", "galnav.alm");
        assertThat(first.get(daily)).startsWith("     " + version);
        assertThat(sets(daily)).hasSize(Log.SHORT.sets());
        assertThat(second).isEqualTo(first);
    }

    @Test
    void recordsWaitWhileTheirExporterIsAway() throws Exception {
        exam.bundle("org.galnav.rinex").stop();
        export("3.05");
        exam.push(Log.SHORT.path());
        awaitTrouble("no exporter rinex-3.05");

        exam.bundle("org.galnav.rinex").start();

        Await.until(() -> assertThat(sets(daily)).hasSize(Log.SHORT.sets()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"foreign", "mixed", "damaged"})
    void aFileThatCannotBeReadWholeIsNeverReplaced(String kind) throws Exception {
        String galileo =
                exam.exported("rinex-3.05", exam.service(Pipeline.class).decode(Log.QUARTER.path()));
        String content = switch (kind) {
            case "mixed" -> galileo.replaceFirst("\nE01 ", "\nG01 ");
            case "damaged" -> galileo + "E11 2026 04 13 and then nonsense\n";
            default -> "somebody's notes\n";
        };
        Files.writeString(daily, content);
        export("3.05");
        exam.push(Log.SHORT.path());

        awaitTrouble("the file is left as it is");
        assertThat(daily).hasContent(content);

        Files.delete(daily);
        Await.until(() -> assertThat(sets(daily)).hasSize(Log.SHORT.sets()));
    }

    /** Returns the text of each file. */
    private Map<Path, String> exportAndRestart(String version) throws Exception {
        export(version);
        Await.until(() -> assertThat(exam.configured()).hasSize(1));
        exam.push(Log.LONG.path()).close();
        exam.push(Log.SHORT.path()).close();
        exam.bundle("org.galnav.live").stop();
        exam.bundle("org.galnav.live").start();
        Map<Path, String> files = new TreeMap<>();
        for (Path file : Built.list(folder)) {
            files.put(file, Files.readString(file));
        }
        return files;
    }

    private void export(String version) throws IOException {
        exam.configure(
                "org.galnav.export", "nav", Map.of("folder", folder.toString(), "rinex", version, "interval", "0.05"));
    }

    private void awaitTrouble(String words) throws InterruptedException {
        Await.until(() -> assertThat(exam.configured())
                .anyMatch(task -> task.troubled() && task.state().contains(words)));
    }

    private List<Ephemeris> sets(Path file) {
        return RecordSet.of(exam.service(Pipeline.class).decode(file)).list(Ephemeris.class);
    }
}
