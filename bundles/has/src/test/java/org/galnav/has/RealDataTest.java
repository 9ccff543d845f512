package org.galnav.has;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.Correction;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.Ephemeris;
import org.galnav.format.cnav.page.HasPage;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

/** The ICD's annexes, and logs against what HASlib, cssrlib and qzsl6tool make of them. */
class RealDataTest {
    private static final String HOUR = "cssrlib_2023-07-08_e6.txt.gz";

    @Test
    void theAnnexesAreReproduced() throws IOException, MalformedException {
        Bits.Builder identity = Bits.builder(32 * HasPage.PAYLOAD_BITS);
        IntStream.range(0, 32).forEach(page -> identity.put(page * (HasPage.PAYLOAD_BITS + 8), 8, 1));
        assertThat(IntStream.rangeClosed(1, 255)
                        .mapToObj(id -> Sent.CODE.encode(identity.build(), id).slice(0, 256)))
                .containsExactlyElementsOf(Files.readAllLines(sample("icd_annexB_generator_matrix.txt")).stream()
                        .filter(row -> !row.isBlank())
                        .map(RealDataTest::octets)
                        .toList());

        String[] examples =
                Files.readString(sample("icd_annexD_example.txt")).split("END HAS MESSAGE DECODING EXAMPLE 1");
        Bits first = decodeExample(examples[0], 15);
        Bits second = decodeExample(examples[1], 2);
        List<Double> values = new ArrayList<>();
        for (Correction correction : MessageParser.parse(first, first)) {
            values.addAll(asPrinted(correction));
        }
        assertThat(values).isEqualTo(printed(examples[0].substring(examples[0].indexOf("ORBIT CORRECTIONS"))));
        assertThat(MessageParser.parse(second, first).stream().flatMap(clock -> asPrinted(clock).stream()))
                .containsExactlyElementsOf(printed(examples[1]))
                .hasSize(53);
    }

    @Test
    void everyMessageAndCorrectionOfThePeersIsFoundAndNoWrongOne() throws IOException {
        for (Path log : List.of(
                sample(HOUR),
                sample("cssrlib_2022-11-06_e6.txt.gz"),
                sample("cssrlib_2025-02-15m_e6.txt.gz"),
                SharedData.path("sbf/sbf_2023-08-19_cnav.sbf"),
                SharedData.path("ubx/x20p_2026-03-07_gpsd.ubx"),
                SharedData.path("ubx/ubx_2026-04-18_e1b_e5a_e6.ubx"))) {
            String name = log.getFileName().toString().replaceAll("\\..*", "");
            Run run = Run.of(log);
            Map<Bits, HasMessage> ours =
                    run.messages().stream().collect(Collectors.toMap(HasMessage::bits, message -> message));
            List<String[]> messages = truth(name + ".messages");
            assertThat(messages)
                    .as(name)
                    .filteredOn(row -> !ours.containsKey(Bits.ofHex(row[11])))
                    .map(row -> row[0])
                    .isEmpty();

            Map<String, List<String[]>> corrections =
                    truth(name + ".corrections").stream().collect(Collectors.groupingBy(row -> row[0]));
            for (String[] row : messages) {
                HasMessage message = ours.remove(Bits.ofHex(row[11]));
                assertThat(message.testMode()).isEqualTo(name.contains("2022"));
                assertThat(message.reference().orElseThrow().secondsOfWeek() % 3600)
                        .isEqualTo(Integer.parseInt(row[4]));
                if (row[10].equals("Y")) {
                    assertThat(message.corrections().stream()
                                    .map(RealDataTest::cells)
                                    .toList())
                            .as("%s, message %s", name, row[0])
                            .isEqualTo(corrections.get(row[0]).stream()
                                    .map(RealDataTest::cells)
                                    .toList());
                }
            }
            assertThat(run.problems).isEmpty();
            // No peer finds this one, but a surplus page confirms it.
            assertThat(ours.values()).hasSize(name.startsWith("ubx") ? 1 : 0).allMatch(HasMessage::checked);
        }
    }

    @Test
    void lossesWrongPagesAndUpdatesChangeNoMessage() {
        Run whole = Run.of(sample(HOUR));
        Set<Bits> sent = bits(whole);
        Random random = new Random(1);

        List<Page> kept =
                whole.pages.stream().filter(page -> random.nextDouble() >= 0.4).toList();
        int bestAlone = kept.stream().collect(Collectors.groupingBy(Page::channel)).values().stream()
                .mapToInt(own -> bits(Run.of(own)).size())
                .max()
                .orElseThrow();
        Set<Bits> pooled = bits(Run.of(kept));
        assertThat(sent).containsAll(pooled);
        assertThat(pooled).hasSizeGreaterThan(bestAlone);

        // The first page of every message is wrong.
        List<Page> planted = new ArrayList<>();
        Map<Integer, GstTime> begun = new HashMap<>();
        for (Page page : whole.pages) {
            GstTime time = page.time().orElseThrow();
            int id = HasPage.of(page.bits()).messageId();
            boolean first = page.header().kind() == PageHeader.Kind.DATA
                    && time.secondsSince(begun.getOrDefault(id, new GstTime(0))) > 150;
            if (first) {
                begun.put(id, time);
            }
            planted.add(first ? Sent.wrong(page, random.nextInt(HasPage.PAYLOAD_BITS)) : page);
        }
        Run attacked = Run.of(planted);
        assertThat(sent).containsAll(bits(attacked));
        assertThat(attacked.problems).hasSameSizeAs(sent);

        Run live = new Run(true);
        live.feed(whole.pages, () -> {
            if (random.nextInt(200) == 0) {
                live.replaceProcessor();
            }
        });
        live.session.close();
        assertThat(live.messages()).isEqualTo(whole.messages());
    }

    /** A bias is added to a range where c times the group delay is subtracted, so the two must be opposites, but for a common offset. */
    @Test
    void codeBiasesMirrorTheBroadcastGroupDelays() {
        Run run = Run.of(SharedData.path("ubx/ubx_2026-04-18_e1b_e5a_e6.ubx"));
        CorrectionHistory history = new CorrectionHistory(run.session.records());
        Map<Satellite, double[]> pairs = new TreeMap<>();
        for (Ephemeris set : run.records(Ephemeris.class)) {
            if (history.at(CorrectedSatellite.of(set.satellite()), set.origin().time())
                    instanceof HasOffer.Corrections has) {
                set.status()
                        .bgdE5b()
                        .ifPresent(delay -> pairs.put(
                                set.satellite(),
                                new double[] {has.codeBias(Signal.E1B).orElseThrow(), delay * 299_792_458}));
            }
        }
        DoubleSummaryStatistics sums =
                pairs.values().stream().mapToDouble(pair -> pair[0] + pair[1]).summaryStatistics();
        DoubleSummaryStatistics differences =
                pairs.values().stream().mapToDouble(pair -> pair[0] - pair[1]).summaryStatistics();
        assertThat(sums.getCount()).isEqualTo(8);
        assertThat(sums.getMax() - sums.getMin()).isLessThan(0.75);
        assertThat(differences.getMax() - differences.getMin()).isGreaterThan(5);
    }

    private static Set<Bits> bits(Run run) {
        return run.records(HasMessage.class).stream().map(HasMessage::bits).collect(Collectors.toSet());
    }

    private static Bits decodeExample(String text, int size) {
        List<HasPage> pages = Pattern.compile("// PID\\s+(\\d+)\\s+// HAS encoded page\\s+\\[(.*?)]")
                .matcher(text)
                .results()
                .map(page -> new HasPage(
                        HasPage.Status.TEST, 0, size, Integer.parseInt(page.group(1)), octets(page.group(2))))
                .toList();
        Bits message = Sent.CODE.decode(pages).orElseThrow();
        assertThat(text).containsIgnoringCase("[ " + message.toHex());
        assertThat(pages).hasSize(size);
        return message;
    }

    /** The numbers on the lines that end in a satellite's name. */
    private static List<Double> printed(String text) {
        return text.lines()
                .filter(line -> line.matches(".*// [GE]\\d\\d\\s*"))
                .flatMap(line -> Stream.of(line.replaceAll("//.*", "").strip().split("\\s+")))
                .map(Double::valueOf)
                .toList();
    }

    /** The annex prints "not available" as a number, and clocks before the multiplier, which is 3 for GPS. */
    private static List<Double> asPrinted(Correction correction) {
        if (correction instanceof Correction.Position orbit) {
            return List.of(
                    (double) orbit.iod(),
                    orbit.radial().orElse(-10.24),
                    orbit.along().orElse(-16.384),
                    orbit.cross().orElse(-16.384));
        }
        if (correction instanceof Correction.Clock clock) {
            int multiplier = clock.satellite().gnss() == CorrectedSatellite.Gnss.GPS ? 3 : 1;
            return List.of(Math.round(clock.metres().orElse(-10.24 * multiplier) * 1e4 / multiplier) / 1e4);
        }
        if (correction instanceof Correction.PhaseBias bias) {
            return List.of(bias.cycles().orElse(-10.24), (double) bias.discontinuity());
        }
        return List.of(((Correction.CodeBias) correction).metres().orElseThrow());
    }

    private static List<Object> cells(Correction correction) {
        List<Object> cells = new ArrayList<>(
                List.of(correction.validSeconds(), correction.satellite().toString()));
        if (correction instanceof Correction.Position orbit) {
            cells.addAll(List.of("orbit", orbit.iod(), orbit.radial(), orbit.along(), orbit.cross()));
        } else if (correction instanceof Correction.Clock clock) {
            cells.addAll(List.of("clock", clock.metres(), clock.doNotUse()));
        } else if (correction instanceof Correction.CodeBias bias) {
            cells.addAll(List.of("code", bias.signal(), bias.metres()));
        } else if (correction instanceof Correction.PhaseBias bias) {
            cells.addAll(List.of("phase", bias.signal(), bias.cycles(), bias.discontinuity()));
        }
        return cells;
    }

    private static List<Object> cells(String[] row) {
        List<Object> cells = new ArrayList<>(List.of(Integer.valueOf(row[3]), row[4], row[2]));
        cells.addAll(
                switch (row[2]) {
                    case "orbit" -> List.of(Integer.valueOf(row[5]), value(row[6]), value(row[7]), value(row[8]));
                    case "clock" -> List.of(value(row[6]), false);
                    case "code" -> List.of(Integer.valueOf(row[5]), value(row[6]));
                    default -> List.of(Integer.valueOf(row[5]), value(row[6]), Integer.valueOf(row[7]));
                });
        return cells;
    }

    private static OptionalDouble value(String cell) {
        return cell.equals("N/A") ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell) + 0.0);
    }

    private static Bits octets(String decimal) {
        return Bits.ofHex(Stream.of(decimal.strip().split("[\\s,]+"))
                .map(octet -> String.format("%02x", Integer.valueOf(octet)))
                .collect(Collectors.joining()));
    }

    private static List<String[]> truth(String name) throws IOException {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(sample("truth/" + name + ".csv.gz"))),
                StandardCharsets.UTF_8))) {
            return in.lines().skip(1).map(line -> line.split(",", -1)).toList();
        }
    }

    private static Path sample(String name) {
        return SharedData.path("../samples/has/" + name);
    }
}
