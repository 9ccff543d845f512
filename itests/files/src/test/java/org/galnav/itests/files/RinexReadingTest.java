package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.galnav.api.record.TimeOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RinexReadingTest {
    static final String RECORD = """
            E11 2023 03 12 00 00 00-1.000000000000E-05 3.500000000000E-12 0.000000000000E+00
                 7.000000000000E+00 1.547500000000E+02 3.000000000000E-09-4.000000000000E-01
                 7.200000000000E-06 2.500000000000E-04 5.600000000000E-06 5.440600000000E+03
                 0.000000000000E+00 4.000000000000E-08 1.500000000000E+00 6.500000000000E-08
                 9.700000000000E-01 2.260312500000E+02 7.000000000000E-01-5.700000000000E-09
                 3.800000000000E-10 5.170000000000E+02 2.253000000000E+03
                 3.120000000000E+00 0.000000000000E+00-4.656612873077E-10-6.984919309616E-10
                -6.500000000000E+02
            """;

    private static Ephemeris read(String text) {
        Reading reading = Reading.of(Inputs.RINEX, text);
        assertThat(reading.problems).isEmpty();
        return (Ephemeris) reading.records.get(0);
    }

    @Test
    void aRealFileLoadsAndItsRecordsSurviveBothVersions() {
        assertSurvives("rinex/BRD400DLR_2023071_v4.rnx", 240);
        assertSurvives("rinex/BRDC00WRD_2023073_MN.rnx", 38);
        assertSurvives("rinex/CEDA00USA_2018210_MN.rnx", 35);
        assertSurvives("rinex/ESBC00DNK_2020177_EN.rnx", 1602);
        assertSurvives("rinex/KMS300DNK_2022159_MN_v4.rnx", 108);
        assertSurvives("rinex/ceda2100.18e", 29);
        assertSurvives("giove/giove-b-broadcast.rnx", 1);
        assertSurvives("giove/giove-b-fitted.rnx", 1);
        assertSurvives("ubx/ubx_2026-04-13_e1b_e5b_rawx.rtklibex.nav", 5);
    }

    private static void assertSurvives(String file, int ephemerides) {
        Reading real = Reading.of(Inputs.RINEX, Reading.shared(file));
        Reading three = Reading.of(Inputs.RINEX, Written.rinex(3, real.records));
        Reading four = Reading.of(Inputs.RINEX, Written.rinex(4, real.records));

        assertThat(real.problems).isEmpty();
        assertThat(real.records).filteredOn(Ephemeris.class::isInstance).hasSize(ephemerides);
        assertThat(Set.copyOf(three.distinct(Ephemeris.class))).isEqualTo(Set.copyOf(real.distinct(Ephemeris.class)));
        assertThat(real.distinct(NavRecord.class)).allMatch(Set.copyOf(four.records)::contains);
    }

    @Test
    void version2GivesWhatVersion3GivesForTheSameDay() {
        Reading two = Reading.of(Inputs.RINEX, Reading.shared("rinex/ceda2100.18e"));
        Reading three = Reading.of(Inputs.RINEX, Reading.shared("rinex/CEDA00USA_2018210_MN.rnx"));

        assertThat(two.distinct(Ephemeris.class).get(0)).isIn(three.records);
        assertThat(two.distinct(Ionosphere.class).get(0).key())
                .isEqualTo(three.distinct(Ionosphere.class).get(0).key())
                .isEqualTo(List.of(49.25, 53 * 0x1p-8, 132 * 0x1p-15, 0, LocalDate.of(2018, 7, 29)));
        assertThat(two.distinct(TimeOffset.class))
                .map(TimeOffset::reference)
                .containsExactly(GstTime.ofGpsWeek(2012, 0));
    }

    @Test
    void joinedFilesOfDifferentVersionsGiveTheRecordsOfEach() {
        List<String> files = Stream.of(
                        "rinex/KMS300DNK_2022159_MN_v4.rnx", "rinex/ceda2100.18e", "giove/giove-b-fitted.rnx")
                .map(Reading::sharedText)
                .toList();

        assertThat(Reading.of(Inputs.RINEX, String.join("", files)).records)
                .isEqualTo(files.stream()
                        .flatMap(file -> Reading.of(Inputs.RINEX, file).records.stream())
                        .toList());
    }

    @Test
    void aLabelIsFoundThoughTextShiftsOrFollowsIt() {
        String clean = Written.rinex(
                3,
                List.of(
                        read(RECORD),
                        new LeapSecondNotice(18, null, read(RECORD).origin())));
        String edited =
                clean.replace("VERSION / TYPE", "VERSION / TYPE (edited)").replace("  LEAP SEC", " LEAP SEC");

        assertThat(clean).contains("  LEAP SEC");
        assertThat(Inputs.verdict(edited.getBytes(StandardCharsets.UTF_8))).isEqualTo("rinex");
        assertThat(Reading.of(Inputs.RINEX, edited).records).isEqualTo(Reading.of(Inputs.RINEX, clean).records);
    }

    @Test
    void anOmittedSpareShiftsNothing() {
        assertThat(read(RECORD).status().sisa()).isEqualTo(new Sisa(107));
        assertThat(read(RECORD).health().healthy()).isTrue();
    }

    @Test
    void toeZeroIsTheStartOfTheWeekAndMayBeSentInTheWeekBefore() {
        assertThat(read(RECORD).orbit().toe()).isEqualTo(GstTime.ofGpsWeek(2253, 0));
        assertThat(read(RECORD).origin().time()).isEqualTo(GstTime.ofGpsWeek(2252, 604_150));
        assertThat(read(RECORD.replace("-6.500000000000E+02", " 6.041500000000E+05")))
                .isEqualTo(read(RECORD));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.229", "2.252", "0.205"})
    void toeIsNearTocWhateverCountTheWeekIsOn(String week) {
        assertThat(read(RECORD.replace("2.253", week))).isEqualTo(read(RECORD));
    }

    @Test
    void exponentLettersLetterCaseAndMissingZerosChangeNothing() {
        String fortran =
                RECORD.replace("E-", "D-").replace("E+", "d+").replace(" 9.700000000000D-01", "  .970000000000D+00");

        assertThat(read(fortran)).isEqualTo(read(RECORD));
        assertThat(read(RECORD.toLowerCase(Locale.ROOT))).isEqualTo(read(RECORD));
    }

    @ParameterizedTest
    @CsvSource({
        "2.58, FNAV, 2.58",
        "0.02, FNAV, 2.58",
        "2.56, FNAV, 2.58",
        "5.13, INAV, 5.13",
        "5.16, INAV, 5.16",
        "0.05, INAV, 5.17"
    })
    void dataSourcesGiveTheMessageAndAreWrittenWithOneClockBit(
            String sources, Ephemeris.Message message, String written) {
        Ephemeris ephemeris = read(RECORD.replace("5.17", sources));

        assertThat(ephemeris.message()).isEqualTo(message);
        assertThat(Written.rinex(3, List.of(ephemeris))).contains("3.800000000000E-10 " + written + "0000000000E+02");
    }

    @Test
    void bothMessagesOfOneEpochAreKeptEachWithItsOwnHealthAndAccuracy() {
        String fnav = RECORD.replace("5.17", "2.58").replace(" 3.12", "-1.00");
        List<Ephemeris> both = Reading.of(Inputs.RINEX, Written.rinex(3, List.of(read(fnav), read(RECORD))))
                .distinct(Ephemeris.class);

        assertThat(both).map(e -> e.status().sisa()).containsExactly(new Sisa(107), Sisa.NO_PREDICTION);
        assertThat(both).map(e -> e.health().e5a()).containsExactly(SignalHealth.UNKNOWN, SignalHealth.of(0, 0));
        assertThat(both).map(e -> e.status().bgdE5b().isPresent()).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2.260312500000 | 2.26031250x000 | line 5: Crc '2.26031250x000E+02' is not a number",
                "03 12 | 02 30 | line 1: the epoch",
                "E11 | E37 | line 1: the satellite '37'",
                "(?m)^.*7.2.*\\n | \"\" | line 1: a record of 7 lines",
                "(?m)^.*7.2.*\\n | $0$0 | line 1: a record of 9 lines",
                "-6.50*E.02 | -6.50 | line 8: the transmission time '-6.50' is not complete",
                "5.4406 | 0.0000 | line 3: sqrt(a)",
                "5.17 | 0.00 | line 6: the data sources"
            })
    void aDamagedRecordIsReportedAndTheNextIsRead(String from, String to, String problem) {
        Reading reading = Reading.of(Inputs.RINEX, RECORD.replaceFirst(from, to) + RECORD);

        assertThat(reading.problems).singleElement().asString().startsWith(problem);
        assertThat(reading.records).containsExactly(read(RECORD));
    }
}
