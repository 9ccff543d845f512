package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GetrTest {
    private static final String SYMBOLS = "$@Symb, 1,53, INAV, 16, f00f\n";
    private static final String GIOVE_PAGE = "$@Page, 1,53, INAV,399256.0,Y, 0,120,202155555555555555540000017500\n";
    private static final String EVEN = "00955555555555555555555554c62db60380000000002aaaaaa62959bf40".substring(0, 30);
    private static final String ODD = "00955555555555555555555554c62db60380000000002aaaaaa62959bf40".substring(30);
    private static final Satellite GIOVE_B = new Satellite(16);

    private static Reading read(String nav, String meas) {
        Reading reading = new Reading();
        reading.companions.put("test.meas", meas.getBytes(StandardCharsets.UTF_8));
        return reading.read(Inputs.GETR, nav.getBytes(StandardCharsets.UTF_8), 50);
    }

    private static String signs(Reading reading) {
        StringBuilder text = new StringBuilder();
        for (byte symbol : reading.allSymbols()) {
            text.append(symbol == 0 ? '?' : symbol > 0 ? '0' : '1');
        }
        return text.toString();
    }

    @Test
    void theRealRecordingGivesADataAndAPilotChannelOfGioveB() {
        Reading reading = read(
                Reading.sharedText("giove/generx_091015_165117.nav"),
                Reading.sharedText("giove/generx_091015_165117.meas"));

        assertThat(reading.symbols.keySet())
                .containsExactly(
                        new Channel("source", "1", GIOVE_B, Signal.E1B, false),
                        new Channel("source", "2", GIOVE_B, Signal.E1B, true));
        assertThat(reading.receiverPages)
                .map(page -> page.line() + " " + page.secondsOfWeek() + " " + page.symbolsBefore())
                .containsExactly("2 399256.0 1000", "3 399258.0 0");
        assertThat(reading.pages).isEmpty();
        assertThat(reading.problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'0,51, INAV', E01, e1a",
        "'6,53, FNAV', E16, e5a",
        "'7,53, INAV', E16, e5b",
        "'3,11, INAV', E11, e5b",
        "'3,12, INAV', E12,",
        "'4,12, FNAV', E12, e5a",
        "'5,99, INAV',,"
    })
    void satelliteAndSignalComeFromThePrnTheMessageAndTheMeasurements(String start, String satellite, String signal) {
        String meas = "0,51, L1A_1,D,1553,1,Y\n$@Meas, 6,53, E5,P,1553,1,Y\n3,11, L1BC_1,D,0,1,N\n3,11, E5b,D,1553,2,Y";

        Channel channel = read("$@Symb, " + start + ", 4, f", meas)
                .symbols
                .keySet()
                .iterator()
                .next();

        assertThat(Objects.toString(channel.satellite(), null)).isEqualTo(satellite);
        assertThat(Objects.toString(channel.signal(), null)).isEqualTo(signal);
    }

    @ParameterizedTest
    @CsvSource({"a.b.nav, a.b.meas", "a_nav.dat, a.meas", "a_nav.dat, a_meas.dat", "A.NAV, A.MEAS"})
    void theMeasurementsAreFoundBesideTheRecording(String nav, String meas) {
        Reading reading = new Reading();
        reading.fileName = nav;
        reading.companions.put(meas, "1,53,E5b,D,1553,1,Y".getBytes(StandardCharsets.UTF_8));

        assertThat(reading.read(Inputs.GETR, SYMBOLS.getBytes(StandardCharsets.UTF_8), 99)
                        .symbols
                        .keySet())
                .map(Channel::signal)
                .containsExactly(Signal.E5B);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$@Symb, 1,53, INAV, 16, f00 | 111100000000????",
                "$@Symb, 1,53, INAV, 16 | ????????????????",
                "$@Symb, 1,53, INAV, 16, fx0f | 1111????00001111",
                "$@Symb, 1,53, INAV, 20, f00f | 1111000000001111",
                "$@Symb, 1,53, INAV, 1b, f00f | 1111000000001111",
                "$@Symb, 1,53, INAV, 99999999, f0 | 11110000",
                "$@Symb, 1,5 | ''",
                "$@Page, 1,53, INAV,399256.0,Y, 0,120,20215555555555555554000001750 | ''",
                "$@Page, 1,53, INAV,399256.0,Y, 0,120,2021555555555555555400000175000 | ''",
                "$@Page, 1,53, INAV,399256.0,Y, 0,116,20215555555555555554000001750 | ''",
                "$@Page, 1,53, INAV,399256.0,?, 0,120,202155555555555555540000017500 | ''"
            })
    void aDamagedLineIsReportedAndTheSymbolsStayInStepWhereTheirNumberIsKnown(String damaged, String symbols) {
        Reading reading = read(SYMBOLS + damaged + "\n" + SYMBOLS, "");

        assertThat(reading.problems).singleElement().asString().startsWith("line 2: ");
        assertThat(signs(reading)).isEqualTo("1111000000001111" + symbols + "1111000000001111");
        assertThat(reading.receiverPages).isEmpty();
    }

    @Test
    void aLineCutShortDoesNotTakeTheNextWithIt() {
        Reading reading = read("$@Symb, 1,53, INAV, 8, f" + SYMBOLS + "$@Iono, 1, 2\n", "");

        assertThat(signs(reading)).isEqualTo("1111????1111000000001111");
        assertThat(reading.problems).hasSize(1);
        assertThat(reading.skipped).containsEntry("other message", 1L);
    }

    @Test
    void withoutSymbolsTheReceiversHalvesBecomePagesWithTheWeekOfTheMeasurements() {
        String line = "$@Page, 2,19, INAV,%d.0,Y, 0,120,%s\n";
        Reading reading = read(
                line.formatted(604_797, ODD)
                        + line.formatted(604_799, EVEN)
                        + line.formatted(0, ODD)
                        + line.formatted(1, EVEN)
                        + line.formatted(4, ODD)
                        + line.replace("120", "240").formatted(5, EVEN + ODD),
                "2,19,L1BC_1,D,2353,604000,Y");

        assertThat(reading.pages).allMatch(page -> page.valid());
        assertThat(reading.pages)
                .map(page -> page.start())
                .containsExactly(GstTime.ofGpsWeek(2353, 604_799), GstTime.ofGpsWeek(2354, 5));
        assertThat(reading.skipped).containsEntry("half page without its other half", 3L);
    }

    @Test
    void giovePagesWithoutSymbolsOrMeasurementsNeedTheSignal() {
        Reading told = new Reading();
        told.signal = Signal.E5B;
        told.read(Inputs.GETR, GIOVE_PAGE.repeat(100).getBytes(StandardCharsets.UTF_8), 999);

        assertThat(read(GIOVE_PAGE.repeat(100), "").problems)
                .singleElement()
                .asString()
                .contains("--signal");
        assertThat(told.pages).hasSize(100).allMatch(page -> page.format().equals("giove-e5b"));
    }
}
