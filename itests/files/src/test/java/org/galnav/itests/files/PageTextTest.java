package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.galnav.api.input.InputReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageTextTest {
    private static final String PAGE = "00955555555555555555555554c62db60380000000002aaaaaa62959bf40";
    private static final String LINE = "2353\t579600\t 19\t2\t 30\t" + PAGE;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s\r\n%<s\r\n",
                "%s\r%<s",
                "%s\n\0\0\0%<s\0",
                "Pages of 15 February\n\n%s\n \t\n# paused\n%<s\n\u001A",
                "%s\n\uFEFF%<s\n;;;;;\n"
            })
    void lineEndsTitlesAndBlankLinesChangeNothing(String layout) {
        byte[] text = layout.formatted(LINE).getBytes(StandardCharsets.UTF_8);
        Reading reading = new Reading().read(Inputs.CSSRLIB, text, 1);

        assertThat(Inputs.verdict(text)).isEqualTo("cssrlib");
        assertThat(reading.pages).hasSize(2).allMatch(page -> page.valid());
        assertThat(reading.problems).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2353 579600 19 2 30 ",
                "2353.0, 579600.0, 19.0, 2, 30, ",
                "2353;579600,0;19;2;30;",
                "\"2353\",\"579600\",\"19\",\"2\",\"30\",\""
            })
    void anyUsualSeparatorGivesTheSamePage(String start) {
        assertThat(Reading.of(Inputs.CSSRLIB, start + PAGE.toUpperCase(Locale.ROOT)).pages)
                .isEqualTo(Reading.of(Inputs.CSSRLIB, LINE).pages);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2353 579600 19 2 30 0095 | 4 hexadecimal digits where 60 are needed",
                "2353 579600 19 | 3 fields",
                "305 579600 19 2 30 00 | the week '305' is not a full GPS week",
                "2353 NaN 19 2 30 00 | the TOW 'NaN' is not a number",
                "2353 1e9 19 2 30 00 | the TOW '1e9' is not a number from 0 to 604800",
                "Total 579600 | not a line of this kind"
            })
    void aDamagedLineIsReportedWithItsNumberAndTheRestIsRead(String damaged, String cause) {
        Reading reading = Reading.of(Inputs.CSSRLIB, LINE + "\r\n\r\n" + damaged + "\r\n" + LINE);

        assertThat(reading.problems).singleElement().asString().startsWith("line 3: " + cause);
        assertThat(reading.pages).hasSize(2);
    }

    @Test
    void aDamagedFirstLineIsNotTakenForATitle() {
        assertThat(Reading.of(Inputs.CSSRLIB, LINE.replace("2353", "n/a")).problems)
                .singleElement()
                .asString()
                .startsWith("line 1: the week 'n/a'");
    }

    @Test
    void aLinePastTheLimitIsReportedWithoutBeingHeld() {
        Reading reading = Reading.of(Inputs.CSSRLIB, "7".repeat(InputReader.MAX_MESSAGE_BYTES + 99_999) + "\n" + LINE);

        assertThat(reading.problems).containsExactly("line 1: longer than the limit of 8 MiB");
        assertThat(reading.pages).hasSize(1);
    }

    @Test
    void osnmaPagesStayConsecutiveAcrossOneThatCannotBeRead() {
        Reading reading = Reading.of(Inputs.OSNMA, "02,720," + PAGE + PAGE.replace('c', '?') + PAGE);

        assertThat(reading.pages).map(page -> page.valid()).containsExactly(true, false, true);
        assertThat(reading.pages).map(page -> page.follows()).containsExactly(false, true, true);
        assertThat(reading.problems).containsExactly("line 1: page 2: '?' is not a hexadecimal digit");
    }

    @Test
    void aCutOsnmaLineStillGivesItsWholePages() {
        Reading reading = Reading.of(Inputs.OSNMA, "SVID,NumNavBits,NavBitsHEX\n02,480," + PAGE + "009");

        assertThat(reading.pages).hasSize(1);
        assertThat(reading.problems).singleElement().asString().startsWith("line 2: 252 bits are not NumNavBits");
    }
}
