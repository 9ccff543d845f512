package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.zip.GZIPOutputStream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeTest {

    @TempDir
    Path folder;

    @Test
    void writesRinexYumaAndPagesAndSummarises() throws IOException {
        Path pages = folder.resolve("pages.csv");

        Galnav.Result result = Galnav.succeed(
                "decode",
                SharedData.path("ubx/ubx_2024-02-02_e1b.ubx"),
                "--rinex",
                folder.resolve("out.rnx"),
                "--yuma",
                folder.resolve("out.alm"),
                "--pages",
                pages);

        assertThat(result.err()).isEmpty();
        assertThat(result.out())
                .contains("10284 valid pages, 0 failed; 29 ephemeris sets")
                .containsPattern("E14 +e1b +inav +1349 ");
        assertThat(Files.readAllLines(folder.resolve("out.rnx")))
                .filteredOn(line -> line.matches("E\\d\\d 2024 02 02 .*"))
                .hasSize(29);
        assertThat(Files.readAllLines(folder.resolve("out.alm")))
                .filteredOn(line -> line.startsWith("ID:"))
                .hasSize(23);
        assertThat(Files.readAllLines(pages))
                .hasSize(10_285)
                .startsWith(
                        "channel,satellite,format,signal,gps_week,tow,symbol_index,polarity,crc,rescued,type,hex,combined");
    }

    @Test
    void aRowOfASymbolFileHasEveryColumn() throws IOException {
        Nominal sent = new Nominal(new Satellite(19), Signal.E5B, "2025-02-15T16:59:59", 60);
        Path symbols = Files.write(folder.resolve("=a,\"b\".i8"), sent.symbols());

        Galnav.succeed("decode", symbols, "--pages", folder.resolve("pages.csv"));

        assertThat(Files.readAllLines(folder.resolve("pages.csv")).get(1))
                .isEqualTo("\"'=a,\"\"b\"\".i8\",E19,inav,e5b,2353,579600,250,+1,Y,N,1,"
                        + sent.pages().get(0).bits().toHex().toUpperCase(Locale.ROOT) + ",N");
    }

    @Test
    void jsonHoldsTheCountsAndEveryKindOfRecord() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(Galnav.succeed("decode", SharedData.path("ubx/x20p_2026-03-07_gpsd.ubx"), "--json")
                        .out());

        assertThat(json.at("/sources/0/channels").findValues("valid").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(73 + 58);
        assertThat(json.get("records").fieldNames())
                .toIterable()
                .contains(
                        "ephemeris",
                        "reduced_ephemeris",
                        "return_link_message",
                        "secondary_sync",
                        "ionosphere",
                        "leap_second_notice");
        assertThat(json.at("/records/ephemeris/0/orbit/elements/sqrt_a").asDouble())
                .isBetween(5440.0, 5441.0);
        assertThat(json.at("/records/ephemeris/0/orbit/toe").asText()).startsWith("2026-03-0");
    }

    @Test
    void aLogWithoutNavigationDataSaysWhichMessageToTurnOnAndLeavesTheOldFile() throws IOException {
        Path old = Files.writeString(folder.resolve("out.rnx"), "good");
        byte[] blocks = Files.readAllBytes(SharedData.path("sbf/sbf_decoded_only_allblocks.sbf"));
        Path start = Files.write(folder.resolve("start.sbf"), Arrays.copyOf(blocks, 4400));

        Galnav.Result result = Galnav.run("decode", start, "--rinex", old);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains("start.sbf", "GALRawINAV");
        assertThat(old).hasContent("good");
    }

    @Test
    void aMissingEmptyOrUnknownFileGetsOneLine() throws IOException {
        Map<Path, String> causes = Map.of(
                folder.resolve("missing.ubx"), "no such file",
                Files.createFile(folder.resolve("empty.ubx")), "empty",
                Files.writeString(folder.resolve("letter.txt"), "Dear reader,\nthis is no log.\n"),
                        "not a kind of file");

        causes.forEach((file, cause) -> {
            Galnav.Result result = Galnav.run("decode", file);

            assertThat(result.status()).isEqualTo(2);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).hasLineCount(1).contains(file.toString(), cause);
        });
    }

    @ParameterizedTest
    @CsvSource({"--input, nmea", "--format, lnav", "--signal, l5", "--prn, 37", "--rinex-version, 2.11"})
    void aWrongOptionGetsOneLineThatNamesIt(String option, String value) throws IOException {
        Path log = Files.writeString(folder.resolve("log.txt"), "0101");

        Galnav.Result result = Galnav.run("decode", log, log, option, value, "--rinex", folder.resolve("out.rnx"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(value);
    }

    @Test
    void gzipAFolderOddNamesAndAnyLocaleGiveTheSameFile() throws IOException {
        String expected = rinexOf(Log.SHORT.path());
        Path logs = Files.createDirectory(folder.resolve("my logs"));
        Files.write(logs.resolve("first log.txt"), gzip(Files.readAllBytes(Log.SHORT.path())));
        Files.writeString(logs.resolve("notes.md"), "A walk with the receiver.\n");
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));

                assertThat(rinexOf(logs)).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aBadFileAmongSeveralIsReportedAndTheOthersStillDecode() throws IOException {
        Path rinex = folder.resolve("both.rnx");

        Galnav.Result result = Galnav.run("decode", folder.resolve("missing"), Log.SHORT.path(), "--rinex", rinex);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("missing");
        assertThat(rinex).hasContent(rinexOf(Log.SHORT.path()));
    }

    @Test
    void whatCameBeforeTheCutOfAGzipFileIsKept() throws IOException {
        byte[] packed = gzip(Files.readAllBytes(Log.SHORT.path()));
        Path cut = Files.write(folder.resolve("cut.ubx.gz"), Arrays.copyOf(packed, packed.length - 12));

        Galnav.Result result = Galnav.run("decode", cut, "--rinex", folder.resolve("cut.rnx"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("cut.ubx.gz", "cut short");
        assertThat(folder.resolve("cut.rnx")).hasContent(rinexOf(Log.SHORT.path()));
    }

    @Test
    void anOutputThatIsAnInputOrCannotBeWrittenIsRefusedBeforeAnyWork() throws IOException {
        Path log = Files.writeString(folder.resolve("log.txt"), "0101");
        Path link = Files.createSymbolicLink(folder.resolve("link"), log);
        Path out = folder.resolve("out");

        assertThat(Galnav.run("decode", log, "--pages", link).err()).contains("is also an input");
        assertThat(Galnav.run("decode", log, "--rinex", out, "--yuma", out).err())
                .contains("two outputs");
        assertThat(Galnav.run("decode", log, "--rinex", out.resolve("x.rnx")).err())
                .hasLineCount(1)
                .contains("x.rnx: cannot write");
        assertThat(log).hasContent("0101");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskCostsOnlyTheFileOnIt() throws IOException {
        Path rinex = folder.resolve("kept.rnx");

        Galnav.Result result = Galnav.run("decode", Log.SHORT.path(), "--pages", "/dev/full", "--rinex", rinex);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("/dev/full: cannot write");
        assertThat(rinex).hasContent(rinexOf(Log.SHORT.path()));
    }

    private String rinexOf(Path input) throws IOException {
        Galnav.succeed("decode", input, "--rinex", folder.resolve("of.rnx"));
        return Files.readString(folder.resolve("of.rnx"));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
