package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramesTest {
    @TempDir
    Path folder;

    @Test
    void giovePagesStandAtTheirCounterInAWholeFrame() throws IOException {
        Galnav.succeed("decode", SharedData.path("giove/generx_091015_165117.nav"), "--frames", folder.resolve("new"));
        List<String> frame = Files.readAllLines(folder.resolve("new/generx_091015_165117_2_E16.frames.txt"));
        String filler = "000" + "01".repeat(32);

        assertThat(frame).hasSize(600);
        assertThat(frame.get(89)).isEqualTo("090, ,");
        assertThat(frame.get(256)).isEqualTo("257,Y," + filler);
        assertThat(folder.resolve("new/generx_091015_165117_2_E16.subframes.txt"))
                .hasContent("257,%s\n258,%<s\n259,%<s".formatted(filler));
    }

    @ParameterizedTest
    @CsvSource({"LONG, e1b, 360, 15, 12", "BOTH_MESSAGES, e5a, 60, 5, 0"})
    void galileoPagesArePlacedByTime(Log log, String signal, int perFrame, int perSubframe, int slot)
            throws IOException {
        Galnav.succeed("decode", log.path(), "--frames", folder);
        List<String> rows = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + signal + ".frames.txt")) {
            for (Path file : files) {
                rows.addAll(Files.readAllLines(file));
            }
        }
        // The schedule puts word 5 in slot 12 of an E1-B sub-frame, and page 1 first in an F/NAV one.
        String type = signal.equals("e1b") ? "000101" : "000001";

        assertThat(IntStream.range(0, rows.size()))
                .allMatch(i -> Integer.parseInt(rows.get(i), 0, 3, 10) == i % perFrame + 1);
        assertThat(IntStream.range(0, rows.size())
                        .filter(i -> i % perSubframe == slot)
                        .mapToObj(rows::get))
                .filteredOn(row -> row.contains("Y"))
                .hasSizeGreaterThan(100)
                .allMatch(row -> row.startsWith(type, "001,Y,".length()));
    }

    @Test
    void filesOfOneNameGetSafeAndDistinctFrameFiles() throws IOException {
        Path symbols = Files.write(
                folder.resolve("sent"), new Nominal(new Satellite(19), Signal.E5A, "2026-01-01T12:00", 300).symbols());
        Path one =
                Files.copy(symbols, Files.createDirectory(folder.resolve("a")).resolve("my log$.i8"));
        Path other =
                Files.copy(symbols, Files.createDirectory(folder.resolve("b")).resolve("my log$.i8"));

        Galnav.succeed("decode", one, other, "--frames", folder);

        assertThat(folder.resolve("my_log__E19-2.frames.txt"))
                .hasSameTextualContentAs(folder.resolve("my_log__E19.frames.txt"));
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("frames"), "mine");

        assertThat(Galnav.run("decode", file, "--frames", file).err()).contains("not a folder");
        assertThat(file).hasContent("mine");
    }
}
