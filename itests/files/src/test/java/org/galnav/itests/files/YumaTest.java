package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SignalHealth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataProvidersManager;
import org.orekit.gnss.YUMAParser;
import org.orekit.propagation.analytical.gnss.data.GPSAlmanac;

class YumaTest {
    private static final GstTime TOA = GstTime.ofGpsWeek(2052, 579_000);
    private static final SignalHealth OK = SignalHealth.of(0);
    private static final Health INAV_OK = new Health(OK, SignalHealth.UNKNOWN, OK);
    private static final Health FNAV_IN_TEST =
            new Health(SignalHealth.UNKNOWN, SignalHealth.of(3), SignalHealth.UNKNOWN);
    private static final String TEXT = Written.yuma(List.of(almanac(5, TOA, INAV_OK)));

    private static Almanac almanac(int svid, GstTime toa, Health health) {
        Orbit.Elements elements = new Orbit.Elements(5440.611641, 3.051757812e-4, 0.9950252303, -2.5, 1.624677402, 0.1);
        return new Almanac(
                new Satellite(svid),
                OptionalInt.empty(),
                new Orbit(toa, elements, new Orbit.Rates(0, -5.851672317e-9, 0), Orbit.Harmonics.NONE),
                new ClockModel(toa, -6.713867188e-3, 0, 0),
                health,
                new Origin("yuma", null, Set.of(), null));
    }

    private static Reading read(String text, GstTime reference) {
        Reading reading = new Reading();
        reading.referenceTime = reference;
        return reading.read(Inputs.YUMA, text.getBytes(StandardCharsets.UTF_8), 100);
    }

    @Test
    void orekitReadsEveryValueBack() throws IOException, ParseException {
        YUMAParser parser = new YUMAParser(null, new DataProvidersManager(), Written.TIME_SCALES);
        parser.loadData(new ByteArrayInputStream(TEXT.getBytes(StandardCharsets.UTF_8)), "test");
        GPSAlmanac a = parser.getAlmanacs().get(0);

        assertThat(List.of(a.getPRN(), a.getHealth(), a.getWeek())).containsExactly(5, 0, 2052);
        assertThat(new double[] {a.getTime(), Math.sqrt(a.getSma()), a.getE(), a.getI0(), a.getOmega0(), a.getPa()})
                .containsExactly(
                        new double[] {579_000, 5440.611641, 3.051757812e-4, 0.9950252303, -2.5, 1.624677402},
                        within(1e-12));
        assertThat(List.of(a.getM0(), a.getOmegaDot(), a.getAf0(), a.getAf1()))
                .containsExactly(0.1, -5.851672317e-9, -6.713867188e-3, 0.0);
    }

    @Test
    void labelsAndColumnsAreThoseOfARealFile() {
        UnaryOperator<String> shape = line -> line.replaceAll("[0-9]", "9").replaceAll("[-+](?=9)", " ");
        List<String> real = Reading.sharedText("almanac/gps_orekit_yuma.txt")
                .lines()
                .map(shape)
                .toList();

        assertThat(TEXT.lines().map(shape).toList().subList(1, 13)).isEqualTo(real.subList(1, 13));
    }

    @Test
    void theNewestAlmanacIsWrittenWithTheRecentHealthOfBothMessages() {
        Reading back = read(
                Written.yuma(List.of(
                        almanac(7, TOA, INAV_OK),
                        almanac(7, TOA.plusSeconds(-90_000), FNAV_IN_TEST),
                        almanac(5, TOA, INAV_OK),
                        almanac(5, TOA.plusSeconds(-600), FNAV_IN_TEST))),
                null);

        assertThat(back.records).containsExactly(almanac(5, TOA, Health.ofBits(48)), almanac(7, TOA, Health.ofBits(0)));
    }

    @Test
    void otherLabelsExponentsAndNumbersFrom75GiveTheSameAlmanac() {
        String wild = TEXT.replace("ID:                         05", "PRN:\t79")
                .replace("Right Ascen at Week", "Right Ascen at TOA")
                .replace("SQRT(A)  (m 1/2)", "SQRT(A) (m^1/2)")
                .replace("E-00", "D-0")
                .toUpperCase(Locale.ROOT);

        assertThat(Inputs.verdict(wild.getBytes(StandardCharsets.UTF_8))).isEqualTo("yuma");
        assertThat(read(wild, null).records).hasSize(1).isEqualTo(read(TEXT, null).records);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4", "1028"})
    void aTenBitOrGstWeekIsSettledByTheReferenceDate(String week) {
        assertThat(read(TEXT.replace("2052", week), GstTime.ofGpsWeek(1990, 0)).records)
                .isEqualTo(read(TEXT, null).records);
    }

    @Test
    void withoutAReferenceDateSuchWeeksAreNotGuessedSilently() {
        assertThatThrownBy(() -> read(TEXT.replace("2052", "4"), null)).hasMessageContaining("--reference-date");
        assertThat(read(TEXT.replace("2052", "1028"), null).problems)
                .singleElement()
                .asString()
                .contains("--reference-date");
    }

    @ParameterizedTest
    @CsvSource({"5476.5, 1", "5467.0, 1", "5440.6, 1", "5282.6, 0", "5050.7, 0", "6493.4, 0"})
    void galileosDesignOrbitsAreReadAndThoseOfOtherSystemsAreNot(String sqrtA, int almanacs) {
        assertThat(read(TEXT.replace("5440.611641", sqrtA), null).records).hasSize(almanacs);
    }

    @Test
    void anAlmanacOfTheDesignConstellationIsRead() {
        assertThat(read(Reading.sharedText("../samples/cases/gal01.alm"), null).records)
                .singleElement()
                .isInstanceOfSatisfying(Almanac.class, almanac -> {
                    assertThat(almanac.satellite()).isEqualTo(new Satellite(1));
                    assertThat(almanac.orbit().elements().sqrtA()).isEqualTo(5476.5);
                });
    }

    @Test
    void aGpsAlmanacIsRefusedByNameAndPassedOverInAMixedFile() {
        String gps = TEXT.replace("5440.611641", "5153.611641");

        assertThatThrownBy(() -> read(gps, null))
                .isInstanceOf(GalnavException.class)
                .hasMessageContaining("GPS almanac");
        assertThat(read(gps + TEXT, null).records).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"Af0.*, '', line 2: the line", "5440, 54x0, line 8: SQRT(A)", "' 05', ' 50', line 2: ID 50"})
    void aDamagedAlmanacIsReportedAndTheNextIsRead(String from, String to, String problem) {
        Reading reading = read(TEXT.replaceFirst(from, to) + TEXT, null);

        assertThat(reading.problems).singleElement().asString().startsWith(problem);
        assertThat(reading.records).hasSize(1);
    }
}
