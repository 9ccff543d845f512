package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.page.SyncEvent;
import org.galnav.itests.decoding.Decoded.Found;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedSymbolsTest {
    @Test
    void givesEveryListedPageAndNoneInAnotherFraming() throws IOException {
        assertListedPages("sim_e1b_prn21_hard.txt");
        assertListedPages("synth_e1b_E33.i8");
        assertListedPages("synth_e5b_E19.i8");
        assertListedPages("synth_e5a_E19.i8");
    }

    private static void assertListedPages(String name) throws IOException {
        Path file = SharedData.path("symbols/" + name);
        byte[] symbols = name.endsWith(".i8")
                ? Files.readAllBytes(file)
                : Framings.symbols(Bits.ofBinary(Files.readString(file).replaceAll("\\s", "")), 1);
        Framing right = name.contains("e5a") ? Framings.FNAV : Framings.INAV;
        List<Found> listed = Files.readAllLines(file.resolveSibling(name.replaceAll("\\..*", ".pages.txt"))).stream()
                .map(line -> line.split(" "))
                .map(cells -> new Found(Long.parseLong(cells[0]), cells[1].equals("-1"), Bits.ofHex(cells[2])))
                .toList();

        Decoded decoded = Decoded.of(right, symbols);

        assertThat(Decoded.of(right, false, symbols, () -> 777).valid)
                .isNotEmpty()
                .isEqualTo(listed);
        assertThat(decoded.valid).containsAll(listed).hasSize(listed.size() + decoded.rescued.size());
        assertThat(decoded.invalid).isEmpty();
        assertThat(decoded.events)
                .containsExactly(
                        new SyncEvent(SyncEvent.Kind.LOCK, listed.get(0).index(), 0));
        for (Framing wrong : Framings.ALL) {
            if (!wrong.equals(right)) {
                assertThat(Decoded.of(wrong, symbols).valid).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, true,  1fc1e6df10fc1e0555540000025580 1fe0003d45b046801d480000030d00 20015555555555555554000003aec0",
        "2, false, 202155555555555555540000017500 204155555555555555540000003280 20615555555555555554000002e940"
    })
    void givesTheRealGiovePages(int channel, boolean inverted, String pages) throws IOException {
        String line = Files.readAllLines(SharedData.path("giove/generx_091015_165117.nav")).stream()
                .filter(text -> text.startsWith("$@Symb, " + channel))
                .findFirst()
                .orElseThrow();
        byte[] symbols = Framings.symbols(Bits.ofHex(line.substring(line.lastIndexOf(' ') + 1)), 1);

        Decoded decoded = Decoded.of(Framings.GIOVE_E1, symbols);

        assertThat(decoded.validBits())
                .isEqualTo(Stream.of(pages.split(" ")).map(Bits::ofHex).toList());
        assertThat(decoded.valid).allMatch(found -> found.inverted() == inverted);
        assertThat(Decoded.of(Framings.INAV, symbols).valid).isEmpty();
    }
}
