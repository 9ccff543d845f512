package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;
import org.galnav.format.giove.GioveE1bFormat;
import org.galnav.format.giove.GioveE5aFormat;
import org.galnav.format.giove.GioveE5bFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up recordings of several frames, in which PGCNT comes round and is not tied to the time of week. */
class GioveRecordingTest {
    private static final int FIRST_COUNTER = 41;
    private static final int RUINED = 30;
    private static final int CHANGED = 50;

    @TempDir
    Path folder;

    static Stream<MessageFormat> formats() {
        return Stream.of(new GioveE1bFormat(), new GioveE5bFormat(), new GioveE5aFormat());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void eachPageIsComparedWithItsOwnFramesAndWrittenThere(MessageFormat format) throws IOException {
        int frame = format.frameLayout(format.signals().get(0)).orElseThrow().pagesPerFrame();
        Path nav = record(format, frame);

        JsonNode channel = new ObjectMapper()
                .readTree(Galnav.run("verify", nav, "--json").out())
                .at("/channels/0");
        Galnav.succeed("decode", nav, "--frames", folder);
        List<String> rows = Files.readAllLines(folder.resolve("made_0_E01.frames.txt"));

        assertThat(channel.at("/counts/matched_pages").asInt()).isEqualTo(2 * frame);
        assertThat(channel.get("findings"))
                .map(finding -> finding.get("kind").asText() + " "
                        + (finding.at("/receiver/line").asInt() / 2 - 1))
                .containsExactly(
                        "BITS_DIFFER " + RUINED, "BITS_DIFFER " + (frame + CHANGED), "CRC_DISAGREES " + RUINED);
        assertThat(channel.at("/findings/1/bits")).hasToString("[2]");
        assertThat(rows.stream().map(row -> row.substring(4, 5)).collect(Collectors.joining()))
                .isEqualTo(" ".repeat(FIRST_COUNTER - 1) + "Y".repeat(RUINED) + "N" + "Y".repeat(2 * frame - RUINED - 1)
                        + " ".repeat(frame - FIRST_COUNTER + 1));
    }

    /** Two frames, with one page's symbols ruined and one bit of a logged PGCNT changed. */
    private Path record(MessageFormat format, int frame) throws IOException {
        Framing framing = format.framing();
        boolean fnav = framing.pageBits() > 120;
        String start = ", 0,51, " + (fnav ? "FNAV," : "INAV,");
        Random random = new Random(3);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 2 * frame; i++) {
            Bits page = new Crc(framing.check())
                    .sealed(Bits.builder(framing.pageBits())
                            .put(0, fnav ? 6 : 11, (FIRST_COUNTER - 1 + i) % frame + 1)
                            .put(20, 50, random.nextLong())
                            .build());
            Bits.Builder sent = new PageEncoder(framing).encode(page).toBuilder();
            for (int at = 20; i == RUINED && at < 220; at += 50) {
                sent.put(at, 50, random.nextLong());
            }
            Bits logged = i == frame + CHANGED
                    ? page.toBuilder().put(2, 1, page.get(2) ? 0 : 1).build()
                    : page;
            long tow = (604_700 + i * (long) framing.pageSeconds()) % GstTime.SECONDS_PER_WEEK;
            lines.add("$@Symb" + start + framing.pageSymbols() + ","
                    + sent.build().toHex());
            lines.add("$@Page" + start + tow + ".0,Y,0," + page.length() + "," + logged.toHex());
        }
        Files.writeString(
                folder.resolve("made.meas"),
                "0,51," + (format.name().endsWith("e1b") ? "L1BC_1" : "E5b") + ",D,1553,0,Y");
        return Files.write(folder.resolve("made.nav"), lines);
    }
}
