package org.galnav.live.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.export.Exporter;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.state.NavigationState;
import org.galnav.live.task.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An exporter of a plug-in's, whose files no input reads. */
class NamedExportTest {
    private final Exporter list = new Exporter() {
        @Override
        public String name() {
            return "list";
        }

        @Override
        public String description() {
            return "ai0 of each ionosphere";
        }

        @Override
        public void write(Collection<? extends NavRecord> records, Writer out) throws IOException {
            out.write(records.stream()
                    .map(record -> ((Ionosphere) record).ai0())
                    .toList()
                    .toString());
        }
    };

    @TempDir
    Path folder;

    @Test
    void eachDayGetsAFileAndARestartOverwritesNone() {
        Backlog backlog = start("list");
        write(backlog, 1, 0);
        write(backlog, 2, 86_400);
        write(backlog, 3, 60);
        write(start("list"), 4, 120);

        assertThat(folder.resolve("x-2024-01-07.list")).hasContent("[1.0, 3.0]");
        assertThat(folder.resolve("x-2024-01-08.list")).hasContent("[2.0]");
        assertThat(folder.resolve("x-2024-01-07_2.list")).hasContent("[4.0]");
    }

    @Test
    void aMisspeltNameGetsTheNearestBeforeAnyRecordComes() {
        assertThat(start("lsit")
                        .write(empty(NavigationStore.class), empty(Pipeline.class), List.of(list))
                        .orElseThrow())
                .hasMessage("no exporter lsit is installed; its records wait (did you mean list?)");
        assertThatThrownBy(() -> start("../list")).isInstanceOf(IllegalArgumentException.class);
    }

    private Backlog start(String exporters) {
        Settings settings =
                new Settings(Map.of("folder", folder, "prefix", "x", "yuma", false, "exporters", exporters));
        return new Backlog(ExportPlan.all(settings).get(1));
    }

    private void write(Backlog backlog, double ai0, int seconds) {
        backlog.accept(
                new Ionosphere(ai0, 0, 0, 0, new Origin("test", null, Set.of(), GstTime.ofGpsWeek(2296, seconds))));
        assertThat(backlog.write(empty(NavigationStore.class), empty(Pipeline.class), List.of(list)))
                .isEmpty();
    }

    private static <T> T empty(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) -> method.getName().equals("state") ? NavigationState.of(List.of()) : List.of()));
    }
}
