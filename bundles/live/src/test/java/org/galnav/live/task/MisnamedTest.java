package org.galnav.live.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MisnamedTest {
    private final Misnamed misnamed =
            new Misnamed(Set.of("org.galnav.source", "org.galnav.export", "org.galnav.store"));

    @ParameterizedTest
    @CsvSource({
        "org.galnav.soruce, -roof, org.galnav.source-roof.cfg",
        "org.galnav.sources, -roof, org.galnav.source-roof.cfg",
        "org.glanav.Export, -daily, org.galnav.export-daily.cfg",
        "galnav.source, -roof, org.galnav.source-roof.cfg",
        "org.galnav.source_roof, '', org.galnav.source-roof.cfg",
        "org.galnav.source.roof, '', org.galnav.source-roof.cfg",
        "org.galnav.stor, '', org.galnav.store.cfg"
    })
    void aSlipInThePidGetsTheRightName(String pid, String name, String right) {
        assertThat(misnamed.ofPid(pid, name))
                .hasValue("nothing reads " + pid + name + ".cfg (did you mean " + right + "?)");
    }

    @ParameterizedTest
    @ValueSource(strings = {".conf", ".cfg.txt", ".cgf", ""})
    void soDoesAWrongEnding(String ending) {
        assertThat(misnamed.ofFile("org.galnav.source-roof" + ending).orElseThrow())
                .endsWith("(did you mean org.galnav.source-roof.cfg?)");
    }

    @Test
    void rightNamesBackupsAndOtherPeoplesFilesAreLeftAlone() {
        assertThat(List.of("org.galnav.source", "org.galnav.plugin", "org.apache.karaf.log"))
                .allMatch(pid -> misnamed.ofPid(pid, "").isEmpty());
        assertThat(List.of(
                        "org.galnav.source-a.cfg", "org.galnav.store.cfg", "org.galnav.source-a.cfg.off", "notes.txt"))
                .allMatch(file -> misnamed.ofFile(file).isEmpty());
    }
}
