package org.galnav.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.galnav.api.monitor.MonitorEvent;
import org.galnav.api.record.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventFilesTest {
    @TempDir
    Path folder;

    @Test
    void aRestartAddsToTheFileWithoutRepeatsOrATornRow() throws IOException {
        Path file = folder.resolve("events-2026-01-01.csv");
        files().record(event(0, "=first, \"quoted\"\n"));
        Files.writeString(file, "2026-01-01T12:00:30,2399,38", StandardOpenOption.APPEND);

        EventFiles restarted = files();
        restarted.record(event(0, "=first, \"quoted\"\n"));
        restarted.record(event(60, "second"));
        restarted.record(event(86_400, "next day"));

        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "time,gps_week,tow,satellite,signal,kind,value,detail,state,topic,version",
                        "2026-01-01T12:00:00,2399,388800,E01,,orbit_jump,100,'=first; 'quoted'?,noted,jump,1",
                        "2026-01-01T12:01:00,2399,388860,E01,,orbit_jump,100,second,noted,jump,1");
        assertThat(Files.readAllLines(folder.resolve("events-2026-01-02.csv"))).hasSize(2);
    }

    @Test
    void anotherFileIsLeftAloneAndTheEventsWait() throws IOException {
        Path file = Files.writeString(folder.resolve("events-2026-01-01.csv"), "notes");
        EventFiles files = files();

        assertThatThrownBy(() -> files.record(event(0, "first"))).hasMessageContaining("not a file of events");
        assertThat(file).hasContent("notes");

        Files.delete(file);
        files.record(event(1, "second"));
        assertThat(Files.readAllLines(file)).hasSize(3);
    }

    private EventFiles files() {
        return new EventFiles(Map.of("folder", folder));
    }

    private static MonitorEvent event(int second, String detail) {
        return new MonitorEvent(
                MonitorEvent.Kind.ORBIT_JUMP,
                MonitorEvent.Phase.NOTED,
                "jump",
                Scene.FAULTY,
                null,
                OptionalDouble.of(100),
                detail,
                new Origin("monitor", null, Set.of(), Scene.START.plusSeconds(second)));
    }
}
