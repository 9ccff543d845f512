package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Sisa;
import org.galnav.api.record.TimeOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.navigation.IonosphereNequickGMessage;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.propagation.analytical.gnss.data.GalileoNavigationMessage;

class RinexWritingTest {
    private static final String VENDOR_FILE = "rinex/KMS300DNK_2022159_MN_v4.rnx";

    private static List<NavRecord> records(String file) {
        return Reading.of(Inputs.RINEX, Reading.shared(file)).distinct(NavRecord.class);
    }

    @Test
    void orekitReadsFromOurFileWhatItReadsFromTheVendors() throws IOException {
        assertOrekitAgrees(3, "rinex/KMS300DNK_2022159_MN_v4.rnx");
        assertOrekitAgrees(4, "rinex/KMS300DNK_2022159_MN_v4.rnx");
        assertOrekitAgrees(4, "rinex/CEDA00USA_2018210_MN.rnx");
    }

    private static void assertOrekitAgrees(int version, String file) throws IOException {
        Set<List<Object>> ours = ephemerides(orekit(Written.rinex(version, records(file))));

        assertThat(ours).hasSizeGreaterThan(30).isEqualTo(ephemerides(orekit(Reading.sharedText(file))));
    }

    @Test
    void orekitReadsTheCorrectionsOfVersion4() throws IOException {
        RinexNavigation ours = orekit(Written.rinex(4, records(VENDOR_FILE)));
        RinexNavigation vendors = orekit(Reading.sharedText(VENDOR_FILE));

        assertThat(ours.getHeader().getNumberOfLeapSeconds()).isEqualTo(18);
        assertThat(ours.getNequickGMessages()).usingRecursiveComparison().isEqualTo(vendors.getNequickGMessages());
        assertThat(ours.getSystemTimeOffsets())
                .hasSize(2)
                .usingRecursiveFieldByFieldElementComparator()
                .isSubsetOf(vendors.getSystemTimeOffsets());
    }

    @Test
    void orekitReadsTheCorrectionsOfVersion3AndTheirConversionTo4() throws IOException {
        List<NavRecord> records = records("rinex/CEDA00USA_2018210_MN.rnx");
        RinexNavigation three = orekit(Written.rinex(3, records));
        IonosphereNequickGMessage converted =
                orekit(Written.rinex(4, records)).getNequickGMessages().get(0);

        assertThat(three.getNeQuickAlpha()).containsExactly(49.25, 2.0703e-1, 4.0283e-3, 0);
        assertThat(three.getHeader().getTimeSystemCorrections())
                .map(c -> c.getTimeSystemCorrectionType() + " " + c.getTimeSystemCorrectionA0())
                .containsExactly("GAUT 6.5192580223E-9", "GAGP 7.5378920883E-9");
        assertThat(IonosphereNequickGMessage.SFU.fromSI(converted.getAi0())).isCloseTo(49.25, within(1e-9));
    }

    @Test
    void everyDigitIsTheVendors() {
        List<String> vendors = Reading.sharedText(VENDOR_FILE)
                .lines()
                .map(String::stripTrailing)
                .toList();

        assertThat(Written.rinex(4, records(VENDOR_FILE))
                        .lines()
                        .map(String::stripTrailing)
                        .skip(2))
                .hasSizeGreaterThan(900)
                .isSubsetOf(vendors);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void whatWasWrittenComesBackWithEqualKeys(int version) {
        Origin origin = new Origin("inav", null, Set.of(Signal.E1B), GstTime.ofGpsWeek(2212, 604_795));
        List<NavRecord> records = List.of(
                oneSet(),
                new Ionosphere(511.75, -1023 * 0x1p-8, 8191 * 0x1p-15, 0b10010, origin),
                new TimeOffset(TimeOffset.Scale.UTC, GstTime.ofGpsWeek(2213, 0), -7 * 0x1p-30, 3 * 0x1p-50, origin),
                new TimeOffset(TimeOffset.Scale.GPS, GstTime.ofGpsWeek(2213, 0), 32767 * 0x1p-35, -0x1p-51, origin),
                new LeapSecondNotice(18, new LeapSecondNotice.Leap(19, 1200, 7), origin));

        Reading back = Reading.of(Inputs.RINEX, Written.rinex(version, records));

        assertThat(back.records)
                .map(NavRecord::key)
                .containsExactlyInAnyOrderElementsOf(
                        records.stream().map(NavRecord::key).toList());
    }

    @Test
    void orderRepeatsAndLocaleDoNotChangeTheFile() {
        List<NavRecord> records = records("rinex/BRD400DLR_2023071_v4.rnx");
        List<NavRecord> shuffled = new ArrayList<>(records);
        shuffled.addAll(records);
        Collections.shuffle(shuffled, new Random(1));
        String expected = Written.rinex(3, records) + Written.rinex(4, records);
        Locale locale = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-u-nu-arab"));
        try {
            assertThat(Written.rinex(3, shuffled) + Written.rinex(4, shuffled)).isEqualTo(expected);
        } finally {
            Locale.setDefault(locale);
        }
    }

    @Test
    void aSetWithoutHealthIsNotWrittenAsHealthy() {
        Ephemeris whole = oneSet();
        Ephemeris.Status unknown =
                new Ephemeris.Status(new Sisa(107), Health.UNKNOWN, OptionalDouble.empty(), OptionalDouble.empty());
        Ephemeris early = new Ephemeris(
                new Satellite(36), whole.message(), 1, whole.orbit(), whole.clock(), unknown, whole.origin());

        assertThat(Written.rinex(3, List.of(whole, early))).doesNotContain("E36");
        assertThatThrownBy(() -> Written.rinex(3, List.of(early)))
                .isInstanceOf(NoResultException.class)
                .hasMessageContaining("word 5");
    }

    private static Ephemeris oneSet() {
        return Reading.of(Inputs.RINEX, RinexReadingTest.RECORD)
                .distinct(Ephemeris.class)
                .get(0);
    }

    private static RinexNavigation orekit(String text) throws IOException {
        return new RinexNavigationParser(Written.TIME_SCALES)
                .parse(new DataSource("test", () -> new StringReader(text)));
    }

    private static Set<List<Object>> ephemerides(RinexNavigation file) {
        return file.getGalileoNavigationMessages().values().stream()
                .flatMap(List::stream)
                .map(RinexWritingTest::values)
                .collect(Collectors.toSet());
    }

    private static List<Object> values(GalileoNavigationMessage m) {
        return List.of(
                List.of(m.getPRN(), m.getEpochToc(), m.getDate(), m.getIODNav(), m.getAf0(), m.getAf1(), m.getAf2()),
                List.of(m.getSqrtA(), m.getE(), m.getI0(), m.getOmega0(), m.getPa(), m.getM0(), m.getDeltaN0()),
                List.of(m.getOmegaDot(), m.getIDot(), m.getCuc(), m.getCus(), m.getCrc(), m.getCrs(), m.getCic()),
                List.of(m.getCis(), m.getSisa(), m.getSvHealth(), m.getBGDE1E5a(), m.getBGDE5bE1()),
                List.of(m.getDataSource(), m.getTransmissionTime()));
    }
}
