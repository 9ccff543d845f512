package org.galnav.itests.symbols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galnav.api.pipeline.DecodeOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Sent SENT = new Sent(Run.INAV, 4, 1);
    private static final Sent OTHER = new Sent(Run.INAV, 4, 2);

    /** A row's format takes: 1 the time, 2 I, 3 Q, 4 a pilot, 5 a weaker I, 6 I's sign, 7 I as a bit, 8 I in 0 to 255. */
    private static List<String> rows(String format, Locale locale) {
        return IntStream.range(0, SENT.i.length)
                .mapToObj(n -> String.format(
                        locale,
                        format,
                        n * 0.004,
                        SENT.i[n] * 2000,
                        SENT.q[n] * 2000,
                        (0x0701B32 >> n % 25 & 1) * 4000 - 2000 + OTHER.q[n],
                        SENT.i[n] * 1500 + OTHER.q[n] * 900,
                        SENT.clean[n],
                        SENT.clean[n] < 0 ? 1 : 0,
                        Math.max(0, Math.min(255, Math.round(128 - 40 * SENT.i[n])))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String table(String format) {
        return String.join("\n", rows(format, Locale.ROOT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            %2$.3f                                   ~ en ~ 0
            %2$.3f                                   ~ de ~ 0
            %2$,.1f                                  ~ en ~ 0
            %2$.18e                                  ~ en ~ 0
            %6$.0f                                   ~ en ~ 0
            %2$.0f,%3$.0f                            ~ en ~ columns-1-2
            %3$.2f;%2$.2f                            ~ de ~ columns-1-2
            %2$10.2f  %3$10.2f                       ~ de ~ columns-1-2
            '"%2$.2f","%3$.2f"'                      ~ de ~ columns-1-2
            (%2$.3e%3$+.3ej)                         ~ en ~ columns-1-2
            %1$.3f, E11, %4$.1f, %3$.1f, %2$.1f,     ~ en ~ column-5
            %1$.3f\t%5$.1f\t%2$.1f\t%3$.1f\t%6$.0f   ~ de ~ column-3
            t=%1$.3f | I=%2$.1f | lock               ~ en ~ column-2
            %1$.3f,%7$d                              ~ en ~ column-2
            %4$.0f %8$d                              ~ en ~ column-2
            """)
    void theSymbolsAreFoundInAnyLayout(String format, String language, String channel) {
        List<String> lines = rows(format, Locale.forLanguageTag(language));
        lines.add(700, "Time elapsed: 3 s");
        lines.add(300, "-- t: 1s --");
        lines.addAll(0, List.of("Receiver 2.1, 4 MHz", "# 1 2 3", "time,I1,Q1"));

        Run run = new Run(String.join("\r\n", lines));

        assertThat(run.summary.input()).isEqualTo("table");
        assertThat(run.problems).isEmpty();
        assertThat(run.channels()).containsExactly(channel);
        assertThat(run.pages()).isEqualTo(SENT.pages);
        assertThat(run.places()).containsExactly(0L, 500L, 1000L, 1500L);
        assertThat(SENT.likeness(run.symbols.toByteArray())).isGreaterThan(0.9);
        assertThat(run.summary.skipped()).containsEntry("title, comment or status line", 5L);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 250, 2000})
    void linesMayHoldManySymbols(int perLine) {
        List<String> values = rows("%2$.1f", Locale.ROOT);
        String text = IntStream.range(0, values.size() / perLine)
                .mapToObj(line ->
                        values.subList(line * perLine, (line + 1) * perLine).toString())
                .collect(Collectors.joining("\n"));

        assertThat(new Run(text).pages()).isEqualTo(SENT.pages);
    }

    @Test
    void aDamagedRowIsReportedAndKeepsItsPlace() {
        List<String> lines = rows("%1$.3f,%2$.1f,%3$.1f", Locale.ROOT);
        lines.set(99, "0.396,12x4.5,3.0");
        lines.set(799, "3.19");
        lines.set(1200, "4.8,NaN,");
        lines.set(1300, "#N/A,1.5,2.5");

        Run run = new Run(String.join("\n", lines));

        assertThat(run.pages()).isEqualTo(SENT.pages);
        assertThat(run.symbols.toByteArray())
                .hasSize(2000)
                .satisfies(all -> assertThat(all[99]).isZero());
        assertThat(run.problems)
                .containsExactly(
                        "line 100: field 2 '12x4.5' is not a number; what is missing is taken as unknown",
                        "line 800: 1 field where the other rows have 3; what is missing is taken as unknown");
    }

    @Test
    void aSecondSatelliteIsPointedOutAndTheColumnOverrules() {
        byte[] file = IntStream.range(0, SENT.i.length)
                .mapToObj(n -> (float) SENT.i[n] + ";" + n + ";" + (float) (OTHER.i[n] + 0.7 * SENT.q[n]))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);

        Run found = new Run(file);

        assertThat(found.pages()).isEqualTo(SENT.pages);
        assertThat(found.problems).singleElement().asString().contains("--column 3");
        assertThat(new Run(file, DecodeOptions.DEFAULT.withColumn(3)).pages()).isEqualTo(OTHER.pages);
        assertThat(new Run(file, DecodeOptions.DEFAULT.withColumn(2)).pages()).isEmpty();
        assertThatThrownBy(() -> new Run(file, DecodeOptions.DEFAULT.withColumn(4)))
                .hasMessage("test: column 4 was asked for, and there are only 3");
    }

    @Test
    void noColumnIsGuessedWhereNoneGivesAPage() {
        Run run = new Run(table("%1$.3f,%3$.1f,%4$.1f"));

        assertThat(run.channels()).isEmpty();
        assertThat(run.summary.skipped()).containsEntry("row of numbers in which no page was found", 2000L);
    }

    @Test
    void symbolsKeepTheirRowNumbersAfterMoreNoiseThanIsHeld() {
        String padding = ",0".repeat(199) + "\n";
        Random random = new Random(1);
        String text = DoubleStream.concat(random.doubles(12_000, -1, 1), DoubleStream.of(SENT.i))
                .mapToObj(value -> Math.round(100 * value) + padding)
                .collect(Collectors.joining());

        assertThat(new Run(text).places()).containsExactly(12_000L, 12_500L, 13_000L, 13_500L);
    }

    @Test
    void theOffAirLogGivesThePagesThatItsReceiverFound() {
        Run run = new Run(Run.sample("sdr/E26_10s.log.csv.gz"));

        assertThat(run.channels()).containsExactly("column-12");
        assertThat(run.valid).map(page -> page.header().type().orElseThrow()).containsExactly(1, 3, 5, 0);
        assertThat(run.places()).containsExactly(117L, 617L, 1117L, 1617L);
        assertThat(run.problems).isEmpty();
    }
}
