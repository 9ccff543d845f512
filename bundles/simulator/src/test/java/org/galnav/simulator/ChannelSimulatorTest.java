package org.galnav.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.simulation.Experiment;
import org.galnav.api.simulation.Experiment.Decoder;
import org.galnav.api.simulation.Impairments;
import org.galnav.api.simulation.Impairments.Kind;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.Measurements.Point;
import org.galnav.api.simulation.Simulator;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.coding.Crc;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelSimulatorTest {
    private static final Framing INAV = new InavFormat().framing();
    private static final Framing FNAV = new FnavFormat().framing();
    private static final SymbolDecoder DEAF = (framing, rescue, listener) -> reporting(() -> {});

    private final Simulator simulator = new ChannelSimulator(new ViterbiSymbolDecoder());

    /** The references were measured independently, on 4,000 pages each with ideal synchronisation. */
    @ParameterizedTest
    @CsvSource({"HARD,2,0.89", "HARD,3,0.51", "HARD,4,0.14", "SOFT,2,0.125", "SOFT,3,0.0135"})
    void inavPageErrorRatesMatchTheReference(Decoder decoder, double ebN0Db, double reference) {
        Point point = measure(simulator, INAV, ebN0Db, decoder, 1500, Impairments.NONE);

        double sigma = Math.sqrt(reference * (1 - reference) * (1 / 1500.0 + 1 / 4000.0));
        assertThat(point.pages().value()).isCloseTo(reference, within(3 * sigma));
        assertThat(point.undetected()).isZero();
    }

    /** The values are ½ erfc √(Es/N0). For all ten to hold with 95 % confidence, each interval is 1.43 times as wide. */
    @ParameterizedTest
    @CsvSource({
        "1,0.130927", "2,0.104029", "3,0.078896", "4,0.056495", "5,0.037679",
        "6,0.023007", "7,0.012587", "8,0.006004", "9,0.002413", "10,0.000783"
    })
    void theSymbolErrorRateIsThatOfTheory(double ebN0Db, double theory) {
        Measurements.Rate rate = measure(new ChannelSimulator(DEAF), FNAV, ebN0Db, Decoder.HARD, 2100, Impairments.NONE)
                .symbols();

        assertThat(rate.value()).isCloseTo(theory, within(1.43 * (rate.high() - rate.low()) / 2));
    }

    @Test
    void eachDecoderBeatsTheOneBefore() {
        Experiment all = new Experiment(INAV, List.of(2.0), List.of(Decoder.values()), 500, 999, Impairments.NONE, 1);

        assertThat(simulator.run(all, 2, done -> {}).points())
                .extracting(point -> point.pages().errors())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void theNumberOfThreadsChangesNothingEvenWherePointsStopEarly() {
        Impairments slips = new Impairments(Map.of(Kind.SLIP, 0.01), 1);
        Experiment experiment =
                new Experiment(FNAV, List.of(4.0, 4.5), List.of(Decoder.HARD, Decoder.SOFT), 800, 30, slips, 5);

        Measurements alone = simulator.run(experiment, 1, done -> {});

        assertThat(simulator.run(experiment, 5, done -> {})).isEqualTo(alone);
        assertThat(alone.points()).extracting(point -> point.pages().trials()).contains(250L, 800L);
    }

    @Test
    void badSyncPatternsCostNoPage() {
        Impairments bad =
                new Impairments(Map.of(Kind.DAMAGED_SYNC, 0.8, Kind.MISSING_SYNC, 0.3, Kind.PLANTED_SYNC, 1.0), 1);

        assertThat(measure(simulator, FNAV, 7, Decoder.SOFT, 250, bad).pages().errors())
                .isZero();
    }

    @Test
    void flipsAndSlipsCostOnlyThePagesThatTheyStrike() {
        Impairments rough = new Impairments(Map.of(Kind.FLIP, 0.03, Kind.SLIP, 0.03), 1);

        Point point = measure(simulator, INAV, 7, Decoder.SOFT, 1000, rough);

        assertThat(point.pages().errors()).isBetween(35L, 80L);
        assertThat(point.undetected()).isZero();
    }

    @Test
    void theInterleaverTurnsBurstsIntoErrorsThatCanBeCorrected() {
        Impairments bursts = new Impairments(Map.of(Kind.BURST, 0.5), 6);
        Framing plain =
                new Framing(FNAV.sync(), 50, FNAV.code(), new Framing.Interleaver(488, 1), 1, FNAV.check(), Map.of());

        assertThat(measure(simulator, FNAV, 8, Decoder.SOFT, 250, bursts)
                        .pages()
                        .value())
                .isLessThan(0.05);
        assertThat(measure(simulator, plain, 8, Decoder.SOFT, 250, bursts)
                        .pages()
                        .value())
                .isGreaterThan(0.2);
    }

    @Test
    void aStrangersFramingWithTheTextbookCodeStaysUnderItsUnionBound() {
        Framing framing = new Framing(
                Bits.ofBinary("1110010010110"),
                100,
                new ConvolutionalCode(3, 0b111, 0b101, false),
                new Framing.Interleaver(25, 8),
                1,
                PageCheck.after(74, Crc.CRC_24Q),
                Map.of(3, true));

        Point point = measure(simulator, framing, 4, Decoder.SOFT, 2000, Impairments.NONE);

        double bound = new ChannelTheory(framing.code()).at(4).softBound();
        assertThat(point.bits().value()).isBetween(bound / 3, bound);
    }

    @Test
    void lostPagesAreErrorsWithHalfTheirBitsWrong() {
        Point point = measure(new ChannelSimulator(DEAF), INAV, 10, Decoder.SOFT, 10, Impairments.NONE);

        assertThat(List.of(point.pages().errors(), point.lost())).containsOnly(10L);
        assertThat(point.bits().trials()).isEqualTo(10 * 228);
        assertThat(point.bits().value()).isEqualTo(0.5);
    }

    @Test
    void aValidPageThatWasNeverSentIsUndetected() {
        SymbolDecoder liar = (framing, rescue, listener) -> reporting(() ->
                listener.page(Bits.builder(framing.pageBits()).build(), true, new SymbolOrigin(1000, false, false)));

        assertThat(measure(new ChannelSimulator(liar), FNAV, 10, Decoder.SOFT, 10, Impairments.NONE)
                        .undetected())
                .isOne();
    }

    @Test
    void anInterruptEndsTheRunAndItsThreads() {
        Experiment endless =
                new Experiment(FNAV, List.of(9.0), List.of(Decoder.SOFT), 1L << 39, 1, Impairments.NONE, 1);
        Set<Thread> workers = Collections.synchronizedSet(new HashSet<>());
        SymbolDecoder watched = (framing, rescue, listener) -> {
            workers.add(Thread.currentThread());
            return new ViterbiSymbolDecoder().open(framing, rescue, listener);
        };

        assertThatThrownBy(() -> new ChannelSimulator(watched).run(endless, 2, done -> {
                    if (done > 0 && !workers.isEmpty()) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(GalnavException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(workers).allSatisfy(worker -> {
            worker.join(10_000);
            assertThat(worker.isAlive()).isFalse();
        });
    }

    private static Point measure(
            Simulator simulator, Framing framing, double ebN0Db, Decoder decoder, int pages, Impairments impairments) {
        Experiment experiment =
                new Experiment(framing, List.of(ebN0Db), List.of(decoder), pages, Long.MAX_VALUE, impairments, 1);
        return simulator.run(experiment, 2, done -> {}).points().get(0);
    }

    private static SymbolDecoder.Synchroniser reporting(Runnable atTheEnd) {
        return new SymbolDecoder.Synchroniser() {
            @Override
            public void feed(byte[] symbols, int offset, int count) {}

            @Override
            public void finish() {
                atTheEnd.run();
            }
        };
    }
}
