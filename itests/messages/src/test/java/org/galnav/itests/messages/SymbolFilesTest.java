package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Problem;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

class SymbolFilesTest {
    @Test
    void everyListedPageComesOutWithItsSatelliteSignalAndTime() throws IOException {
        assertListedPages("synth_e1b_E33.i8", 33, Signal.E1B);
        assertListedPages("synth_e5b_E19.i8", 19, Signal.E5B);
        assertListedPages("synth_e5a_E19.i8", 19, Signal.E5A);
        assertListedPages("sim_e1b_prn21_hard.txt", 21, Signal.E1B);
    }

    private static void assertListedPages(String file, int svid, Signal signal) throws IOException {
        Run run = Run.of("symbols/" + file);

        assertThat(run.validPages())
                .map(page -> page.symbols().index() + (page.symbols().inverted() ? " -1 " : " +1 ") + page.bits())
                .containsAll(
                        Files.readAllLines(SharedData.path("symbols/" + file.replaceAll("\\.\\w+$", ".pages.txt"))));
        assertThat(run.pages)
                .allMatch(page -> new Satellite(svid).equals(page.channel().satellite())
                        && signal.equals(page.channel().signal()));
        assertThat(run.pages).allMatch(page -> page.time().isPresent());
        assertThat(run.ephemerides()).isNotEmpty();
    }

    @Test
    void symbolsGiveTheSetsAndPageTimesOfTheLogThatTheyWereMadeFrom() {
        assertAsInTheLog("synth_e1b_E33.i8", "inav");
        assertAsInTheLog("synth_e5b_E19.i8", "inav");
        assertAsInTheLog("synth_e5a_E19.i8", "fnav");
    }

    private static void assertAsInTheLog(String file, String format) {
        Run symbols = Run.of("symbols/" + file);
        Run log = Run.of("pages/cssrlib_2025-02-15_" + format + ".txt");
        Function<Page, List<Object>> place = page -> List.of(
                page.channel().satellite(),
                page.time(),
                Pages.format(page.channel().signal()).payload(page.bits()));

        assertThat(symbols.sets()).isSubsetOf(log.sets());
        assertThat(log.pages.stream()
                        .map(place)
                        .collect(Collectors.toSet())
                        .containsAll(symbols.validPages().stream().map(place).toList()))
                .isTrue();
    }

    @Test
    void aChannelThatMovesToAnotherSatelliteGivesTheSetsOfBoth() {
        GstTime now = GstTime.ofWeek(1300, 36_000);
        List<Page> first = Pages.sent(Pages.ephemeris(new Satellite(3), 7, now, 1), Signal.E5B, now, 60);
        List<Page> second =
                Pages.sent(Pages.ephemeris(new Satellite(9), 7, now, 2), Signal.E5B, now.plusSeconds(60), 60);
        ByteArrayOutputStream symbols = new ByteArrayOutputStream();
        symbols.writeBytes(Pages.symbols(first));
        symbols.writeBytes(new byte[77]);
        symbols.writeBytes(Pages.symbols(second));

        Run run = Run.ofBytes(symbols.toByteArray(), DecodeOptions.DEFAULT);

        assertThat(run.sets())
                .hasSize(2)
                .isEqualTo(Run.stamped(Pages.join(first, second)).sets());
        assertThat(run.validPages())
                .map(page -> page.channel().satellite())
                .isEqualTo(Pages.join(first, second).stream()
                        .map(page -> page.channel().satellite())
                        .toList());
    }

    @Test
    void aWrongSignalOnTheCommandLineIsPointedOut() {
        assertThat(Run.of("symbols/synth_e1b_E33.i8", DecodeOptions.DEFAULT.withSignal(Signal.E5B)).problems)
                .map(Problem::cause)
                .containsExactly("given as e5b, but the times of its pages are those of e1b");
    }
}
