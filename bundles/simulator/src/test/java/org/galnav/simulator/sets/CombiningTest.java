package org.galnav.simulator.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.SymbolScale;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.Processor;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.Combined;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.SecondarySync;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Weak signals through the whole pipeline. */
class CombiningTest {
    private static final int OSNMA = 138;
    private static final int CRC = 202;
    private static final int E1B_DVS = 74;

    @Test
    void setsComeAtMinusTwoDecibelsAndOnlyByCombining() {
        Scene scene = Scene.nominal(Signal.E1B, 601, 1200);
        byte[] symbols = scene.symbols(-2);

        Heard heard = Heard.of(symbols);

        assertThat(heard.sets()).extracting(Ephemeris::key).hasSize(2).isEqualTo(scene.sets());
        assertThat(heard.records(Combined.class)).extracting(Combined::record).containsAll(heard.sets());
        assertAsSent(heard, scene);
        assertThat(heard.valid)
                .filteredOn(Page::combined)
                .hasSizeGreaterThan(60)
                .allSatisfy(page -> {
                    Bits inferred = page.bits().inferred().orElseThrow();
                    assertThat(page.rescued()).isTrue();
                    assertThat(inferred.unsigned(2, 64)).isEqualTo(-1);
                    assertThat(inferred.unsigned(OSNMA, 40) | inferred.unsigned(CRC, 24))
                            .isZero();
                });
        assertThat(heard.records(SecondarySync.class)).isEmpty();
        assertThat(Heard.of(Scene.PIPELINE, DecodeOptions.DEFAULT, symbols, 777).valid)
                .isEqualTo(heard.valid);
        for (DecodeOptions off :
                List.of(DecodeOptions.DEFAULT.withCombining(false), DecodeOptions.DEFAULT.withRescue(false))) {
            Heard without = Heard.of(Scene.PIPELINE, off, symbols, symbols.length);
            assertThat(without.valid).noneMatch(Page::combined);
            assertThat(without.sets()).isEmpty();
        }
    }

    @Test
    void aStrongSignalIsNotFlagged() {
        Heard heard = Heard.of(Scene.nominal(Signal.E1B, 601, 120).symbols(6));

        assertThat(heard.valid).hasSize(60).noneMatch(Page::combined);
        assertThat(heard.sets()).hasSize(1);
        assertThat(heard.records(Combined.class)).isEmpty();
    }

    @Test
    void aWarningOfOneBitComesThroughAndGoesAgainThoughTheOldWordWasHeardClearly() {
        Scene scene = Scene.nominal(Signal.E1B, 601, 1200);
        scene.set(5, E1B_DVS, 1, 1, 150, 375);

        Heard heard = Heard.of(scene.symbols(page -> page < 150 ? 8 : -1));

        assertAsSent(heard, scene);
        List<Page> status = heard.valid.stream()
                .filter(page -> page.header().type().orElseThrow() == 5)
                .toList();
        assertThat(status.stream().filter(page -> page.bits().get(E1B_DVS)).map(scene::number))
                .first()
                .matches(first -> first < 150 + 90);
        assertThat(status.stream().map(scene::number)).anyMatch(number -> number >= 375 && number < 375 + 90);
        assertThat(heard.sets())
                .extracting(Ephemeris::key)
                .hasSizeGreaterThanOrEqualTo(3)
                .isSubsetOf(scene.sets());
    }

    @Test
    void fnavGoesOnAcrossTheEndOfTheWeek() {
        Scene scene = Scene.nominal(Signal.E5A, GstTime.SECONDS_PER_WEEK - 1200, 2400);

        Heard heard = Heard.of(scene.symbols(-2));

        assertThat(heard.sets()).extracting(Ephemeris::key).hasSize(4).isEqualTo(scene.sets());
        assertAsSent(heard, scene);
    }

    @Test
    void repeatsAreKeptAcrossSlipsFlipsAndLostPages() {
        Scene scene = Scene.nominal(Signal.E5B, 600, 600);
        byte[] sent = scene.symbols(-2);
        ByteArrayOutputStream heardSymbols = new ByteArrayOutputStream();
        // No stretch of 80 s holds enough repeats by itself. One gap is of whole pages, so it gives no event.
        int[] lost = {3, 0, 120, 3500, 1, 260, 0, 0};
        for (int part = 0; part * 20_000 < sent.length; part++) {
            for (int i = part * 20_000 + lost[part]; i < Math.min(sent.length, (part + 1) * 20_000); i++) {
                heardSymbols.write(part == 1 || part == 5 ? -sent[i] : sent[i]);
            }
        }

        Heard heard = Heard.of(heardSymbols.toByteArray());

        assertThat(heard.sets()).extracting(Ephemeris::key).isEqualTo(scene.sets());
        assertThat(heard.valid).hasSizeGreaterThan(90).allSatisfy(page -> {
            assertThat(scene.pages).contains(page.bits());
            page.time()
                    .ifPresent(time -> assertThat(scene.pages.get(((int) time.secondsOfWeek() - 600) / 2))
                            .isEqualTo(page.bits()));
        });
    }

    @Test
    void jammedPagesCountForLittle() {
        Scene scene = Scene.nominal(Signal.E5B, 600, 600);

        Heard heard = Heard.of(scene.symbols(page -> page / 15 % 2 == 0 ? -2 : -25));

        assertThat(heard.sets()).extracting(Ephemeris::key).isEqualTo(scene.sets());
        assertAsSent(heard, scene);
    }

    @Test
    void noiseAfterAGoodSignalGivesNothingEvenIfItsSyncPatternsGoOn() {
        Scene scene = Scene.nominal(Signal.E5B, 600, 900);
        byte[] clear = scene.symbols(10);
        byte[] symbols = scene.symbols(page -> page < 60 ? 10 : -100);
        for (int unit = 0; unit < symbols.length; unit += 250) {
            System.arraycopy(clear, unit, symbols, unit, 10);
        }

        assertThat(Heard.of(symbols).valid).hasSize(60);
    }

    @Test
    void aSatellitesTwoSignalsAddUp() {
        Scene e1b = Scene.nominal(Signal.E1B, 601, 180);
        Scene e5b = Scene.nominal(Signal.E5B, 600, 180);
        List<byte[]> symbols = List.of(e1b.symbols(-3), e5b.symbols(-3));
        long[] words = new long[2];
        for (int apart = 0; apart < 2; apart++) {
            Heard heard = new Heard();
            try (Session session = Scene.PIPELINE.open(heard)) {
                Feed feed = session.feed("test", DecodeOptions.DEFAULT);
                Satellite other = new Satellite(Scene.SATELLITE.svid() + apart);
                for (int at = 0; at < symbols.get(0).length; at += 250) {
                    feed.symbols(Channel.of("test", other, Signal.E1B), symbols.get(0), at, 250);
                    feed.symbols(Channel.of("test", Scene.SATELLITE, Signal.E5B), symbols.get(1), at, 250);
                }
            }
            words[apart] = heard.valid.stream()
                    .filter(page -> page.header().type().orElseThrow() > 0)
                    .count();
        }

        assertThat(words[0]).isGreaterThanOrEqualTo(words[1] + 4);
    }

    @Test
    void aProcessorCanTellWhichBitsWereInferred() {
        List<Optional<Bits>> seen = new ArrayList<>();
        Processor spy = new Processor() {
            @Override
            public String name() {
                return "spy";
            }

            @Override
            public String description() {
                return "notes the inferred bits";
            }

            @Override
            public Processing open(ProcessorContext context) {
                return new Processing() {
                    @Override
                    public void page(Page page) {
                        if (page.valid()) {
                            seen.add(page.bits().inferred());
                        }
                    }
                };
            }
        };
        byte[] symbols = Scene.nominal(Signal.E5B, 600, 120).symbols(0);
        Heard heard = new Heard();

        try (Session session = new DefaultPipeline(
                        List.of(), List.of(Scene.INAV), List.of(new ViterbiSymbolDecoder()), List.of(spy))
                .open(heard)) {
            session.process("spy", Map.of());
            session.feed("test", DecodeOptions.DEFAULT)
                    .symbols(Channel.unidentified("test", "0"), symbols, 0, symbols.length);
        }

        assertThat(seen)
                .anyMatch(Optional::isPresent)
                .isEqualTo(
                        heard.valid.stream().map(page -> page.bits().inferred()).toList());
    }

    @Test
    void aFormatWhoseRepetitionDoesNotFitIsDecodedWithout() {
        MessageFormat faulty = (MessageFormat) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {MessageFormat.class},
                (proxy, method, arguments) ->
                        method.invoke(method.getName().equals("repetition") ? Scene.FNAV : Scene.INAV, arguments));
        byte[] symbols = Scene.nominal(Signal.E1B, 601, 60).symbols(8);

        Heard heard = Heard.of(Scene.pipeline(faulty), DecodeOptions.DEFAULT, symbols, symbols.length);

        assertThat(heard.valid).hasSize(30);
        assertThat(heard.problems)
                .singleElement()
                .extracting(Problem::cause)
                .asString()
                .contains("not combined", "must fit the page");
    }

    @Test
    void realPagesWithTheirOsnmaBitsGiveEveryLastingSetAtMinusOneDecibel() {
        Scene scene = new Scene(
                Scene.INAV, real("pages/cssrlib_2025-02-15_inav.txt", 33).subList(0, 950));

        Heard heard = Heard.of(scene.symbols(-1));

        // The first set is sent twice only, and the last once.
        assertThat(heard.sets())
                .extracting(Ephemeris::key)
                .isEqualTo(scene.sets().subList(1, 4));
        assertAsSent(heard, scene);
    }

    @Test
    void theEdgeOfARealTrackingLoopGivesMorePagesAndLosesNone() throws IOException {
        for (int[] file : new int[][] {{12, 37}, {19, 35}, {33, 24}}) {
            byte[] bytes = Files.readAllBytes(SharedData.path("../samples/sdr/edge_E" + file[0] + ".f32"));
            FloatBuffer values =
                    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
            SymbolScale scale = new SymbolScale();
            byte[] symbols = new byte[values.limit()];
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = scale.toSymbol(values.get());
            }
            Scene sent = new Scene(Scene.INAV, real("../samples/sdr/sent_inav.txt", file[0]));

            List<Bits> pages = Heard.of(symbols).valid.stream()
                    .map(page -> sent.checked(page.bits()))
                    .toList();

            assertThat(pages)
                    .hasSizeGreaterThanOrEqualTo(file[1])
                    .isSubsetOf(sent.pages.stream().map(sent::checked).toList());
            assertThat(Heard.of(Scene.PIPELINE, DecodeOptions.DEFAULT.withCombining(false), symbols, symbols.length)
                            .valid)
                    .hasSizeLessThan(pages.size())
                    .allMatch(page -> pages.contains(sent.checked(page.bits())));
        }
    }

    private static List<Bits> real(String file, int svid) {
        Heard log = new Heard();
        try (Session session = Scene.PIPELINE.open(log)) {
            session.read(SharedData.path(file), DecodeOptions.DEFAULT);
        }
        return log.valid.stream()
                .filter(page -> new Satellite(svid).equals(page.channel().satellite())
                        && Signal.E1B.equals(page.channel().signal()))
                // The log has junk in the even tail.
                .map(page -> page.bits().toBuilder().put(114, 6, 0).build())
                .toList();
    }

    private static void assertAsSent(Heard heard, Scene scene) {
        assertThat(heard.valid)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(scene.checked(page.bits()))
                        .isEqualTo(scene.checked(scene.pages.get(scene.number(page)))));
    }
}
