package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.galnav.api.Satellite;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.SignalHealth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GscAlmanacTest {
    static final String FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <signalData>
            <header><issueDate>2024-01-07T01:00:00.0Z</issueDate></header>
            <body><Almanacs>
            %s%s</Almanacs></body></signalData>
            """.formatted(entry(3), entry(4));

    private static String entry(int svid) {
        return """
                <svAlmanac><SVID>0%d</SVID><almanac><aSqRoot>0.0078125</aSqRoot><ecc>0.000244140625</ecc>
                <deltai>-0.00390625000000004</deltai><omega0>-0.5</omega0><omegaDot>-1.86264514923e-09</omegaDot><w>0.25</w>
                <m0>0.125</m0><af0>0.0009765625</af0><af1>0</af1><iod>9</iod><t0a>603000</t0a><wna>3</wna></almanac>
                <statusE5a>1</statusE5a><statusE5b>2</statusE5b><statusE1B>3</statusE1B></svAlmanac>
                """.formatted(svid);
    }

    @Test
    void theOfficialFileGivesTheValuesOfASecondReading() {
        Reading reading = Reading.of(Inputs.GSC, Reading.shared("../samples/inputs/almanac/gsc_2020-01-03.xml"));
        List<String> rows = Reading.sharedText("../samples/inputs/almanac/gsc_2020-01-03.expected.csv")
                .lines()
                .skip(1)
                .toList();

        assertThat(reading.problems).isEmpty();
        assertThat(reading.distinct(Almanac.class)).hasSize(22).zipSatisfy(rows, (almanac, row) -> {
            Orbit orbit = almanac.orbit();
            Orbit.Elements e = orbit.elements();
            double[] ours = {
                almanac.satellite().svid(),
                orbit.toe().gpsWeek(),
                orbit.toe().secondsOfWeek(),
                almanac.iodA().orElseThrow(),
                e.sqrtA(),
                e.eccentricity(),
                e.i0(),
                e.omega0(),
                orbit.rates().omegaDot(),
                e.omega(),
                e.m0(),
                almanac.clock().af0(),
                almanac.clock().af1()
            };
            String[] cells = row.substring(1).split(",");
            for (int i = 0; i < ours.length; i++) {
                assertThat(ours[i]).isCloseTo(Double.parseDouble(cells[i]), within(1e-12 * Math.abs(ours[i])));
            }
        });
    }

    @Test
    void valuesAreWholeAndRoundedAndTheWeekMayBeThatBeforeTheIssue() {
        Almanac almanac = Reading.of(Inputs.GSC, FILE).distinct(Almanac.class).get(0);

        assertThat(Inputs.verdict(FILE.getBytes(StandardCharsets.UTF_8))).isEqualTo("gsc");
        assertThat(almanac.orbit().toe()).hasToString("2024-01-06T23:30:00");
        assertThat(almanac.orbit().elements().sqrtA()).isEqualTo(Math.sqrt(29_600_000) + 0.0078125);
        assertThat(almanac.orbit().rates().omegaDot()).isEqualTo(-0x1p-29 * 3.1415926535898);
        assertThat(almanac.health()).isEqualTo(new Health(SignalHealth.of(3), SignalHealth.of(1), SignalHealth.of(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <ecc>0.000244140625|<ecc>0.16|line 5: ecc '0.16' is not a value that an almanac can hold
            <w>0.25</w>||line 5: w is missing
            </m0>|</m>|line 5: the element that starts here is not well-formed XML, or uses an entity
            </svAlmanac>||line 5: an element lacks its end tag
            <svAlmanac>||line 8: an element lacks its start tag
            """)
    void damageCostsOneSatellite(String good, String bad, String problem) {
        Reading reading = Reading.of(Inputs.GSC, FILE.replaceFirst(good, Objects.toString(bad, "")));

        assertThat(reading.problems).containsExactly(problem);
        assertThat(reading.distinct(Almanac.class)).map(Almanac::satellite).containsExactly(new Satellite(4));
    }

    @Test
    void noEntityIsExpanded(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("svid"), "03");
        for (String entity : List.of("SYSTEM '" + own.toUri() + "'", "'03'")) {
            Reading reading = Reading.of(
                    Inputs.GSC,
                    FILE.replace("<signalData>", "<!DOCTYPE signalData [<!ENTITY x " + entity + ">]><signalData>")
                            .replace(">03<", ">&x;<"));

            assertThat(reading.problems).singleElement().asString().contains("entity");
            assertThat(reading.distinct(Almanac.class)).map(Almanac::satellite).containsExactly(new Satellite(4));
        }
    }

    @Test
    void commentsPrefixesAndJoinedFilesAreUnderstoodAndACutIsReported() {
        String prefixed =
                FILE.replaceAll("<(/?)(?=\\w)", "<$1g:").replace("-07T", "-28T").replace("wna>3", "wna>2");
        Reading reading = Reading.of(
                Inputs.GSC,
                FILE.replace(entry(3), "<!--" + entry(3) + "-->") + prefixed.substring(0, prefixed.length() - 80));

        assertThat(reading.distinct(Almanac.class))
                .map(almanac -> almanac.satellite() + " " + almanac.orbit().toe())
                .containsExactly("E04 2024-01-06T23:30:00", "E03 2024-01-27T23:30:00");
        assertThat(reading.problems).containsExactly("line 22: the file is cut short");
    }

    @Test
    void withoutAnIssueDateTheWeekIsNotGuessed() {
        Reading reading = Reading.of(Inputs.GSC, FILE.replace("issueDate", "other"));

        assertThat(reading.records).isEmpty();
        assertThat(reading.problems).hasSize(2).allMatch(problem -> problem.endsWith("--reference-date"));
    }
}
