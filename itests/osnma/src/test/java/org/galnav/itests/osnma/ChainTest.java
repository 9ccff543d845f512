package org.galnav.itests.osnma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.page.Page;
import org.galnav.api.record.NavRecord;
import org.galnav.osnma.message.Bytes;
import org.galnav.osnma.message.MacFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings that no real data has had, and pages that are missing, late or doubled. */
class ChainTest {
    private static final List<Page> PAGES = new Sky(new TestChain(1)).pages(-6, 20);

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource({
        "true, false, 128, 40, 27",
        "false, true, 128, 40, 33",
        "false, false, 96, 40, 34",
        "true, true, 192, 28, 35",
        "false, false, 160, 32, 27",
        "false, false, 96, 20, 28",
        "true, false, 104, 20, 28",
        "false, false, 112, 20, 28",
        "false, false, 120, 20, 28",
        "false, true, 256, 24, 31",
        "false, false, 224, 32, 36",
        "false, true, 192, 40, 37",
        "true, false, 160, 40, 38",
        "true, true, 256, 40, 39",
        "false, false, 224, 40, 40",
        "false, false, 256, 32, 41"
    })
    void everySettingAuthenticatesAcrossTheEndOfAWeek(boolean sha3, boolean cmac, int keyBits, int tagBits, int table) {
        Sky sky = new Sky(new TestChain(2, 1, sha3, cmac, keyBits, tagBits, table));
        TestRun run = run(sky.pages(-8, 8));

        assertThat(run.failures()).isEmpty();
        assertThat(run.sets()).extracting(AuthenticatedData::adkd).contains(0, 4, 12);
        assertThat(run.sets().stream().filter(set -> set.adkd() == 0)).hasSize(2 * Sky.SATELLITES);
        assertThat(run.sets()).allMatch(set -> set.tags() * tagBits >= 40);
    }

    @Test
    void cmacGivesTheExamplesOfRfc4493() {
        UnaryOperator<byte[]> mac = MacFunction.CMAC_AES.keyed(Bits.ofHex("2b7e151628aed2a6abf7158809cf4f3c"));
        String text = "6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51"
                + "30c81c46a35ce411e5fbc1191a0a52eff69f2445df4f9b17ad2b417be66c3710";

        assertThat(IntStream.of(0, 16, 40, 64)
                        .mapToObj(bytes -> Bytes.toBits(mac.apply(Bytes.of(Bits.ofHex(text.substring(0, 2 * bytes)))))))
                .containsExactly(
                        Bits.ofHex("bb1d6929e95937287fa37d129b756746"),
                        Bits.ofHex("070a16b46b4d4144f79bdd9dd04a287c"),
                        Bits.ofHex("dfa66747de9ae63030ca32611497c827"),
                        Bits.ofHex("51f0bebf7e3b9d92fc49741779363cfe"));
    }

    @Test
    void pagesThatComeTwiceOrOneSatelliteAfterAnotherProveTheSame() {
        List<Page> shuffled = new ArrayList<>(PAGES);
        PAGES.forEach(page -> shuffled.add(Sky.page("twin", Sky.svid(page), Sky.start(page), page.bits())));
        shuffled.sort(Comparator.comparing(Sky::svid));
        TestRun inOrder = run(PAGES);
        TestRun other = run(shuffled);

        assertThat(other.failures()).isEmpty();
        assertThat(other.finish().tagsVerified()).isEqualTo(inOrder.finish().tagsVerified());
        assertThat(other.sets().stream().map(AuthenticatedData::data).distinct())
                .containsExactlyInAnyOrderElementsOf(inOrder.sets().stream()
                        .map(AuthenticatedData::data)
                        .distinct()
                        .toList());
    }

    @Test
    void keysAndRootKeyArePutTogetherThoughNoSubFrameIsWhole() {
        TestRun run = run(PAGES.stream()
                .filter(page -> (int) Sky.start(page).secondsOfWeek() % 30 != (Sky.svid(page) % 2 == 0 ? 27 : 29))
                .toList());

        assertThat(run.failures()).isEmpty();
        assertThat(run.sets()).extracting(set -> set.satellite().svid()).containsOnly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void aSpoofedReceiverCannotHideWhatAnHonestOneHeard() {
        List<Page> pages = new ArrayList<>();
        for (Page page : PAGES) {
            boolean forged = Sky.svid(page) == 3 && page.header().type().orElse(0) == 1;
            pages.add(Sky.page(
                    "spoofed", Sky.svid(page), Sky.start(page), (forged ? Sky.flipped(page, 40) : page).bits()));
            pages.add(page);
        }
        TestRun run = run(pages);

        assertThat(run.sets()).containsExactlyInAnyOrderElementsOf(run(PAGES).sets());
        assertThat(run.failures()).isNotEmpty().allSatisfy(failure -> {
            assertThat(failure.satellite()).isEqualTo(new Satellite(3));
            assertThat(failure.source()).startsWith("spoofed");
        });
    }

    @Test
    void aChangedAdkdOrFlexibleSatelliteIsReported() {
        List<Page> pages = new ArrayList<>(PAGES);
        // MACK bit 96 + 7 is the second tag's PRN_D, which is flexible; 152 + 9 the third's ADKD.
        pages.set(Sky.place(8, 3, 1), Sky.flipped(PAGES.get(Sky.place(8, 3, 1)), 146 + 7));
        pages.set(Sky.place(8, 5, 2), Sky.flipped(PAGES.get(Sky.place(8, 5, 2)), 146 + 1));

        assertThat(run(pages).failures())
                .extracting(AuthenticationFailure::kind, failure -> String.valueOf(failure.satellite()))
                .containsExactlyInAnyOrder(
                        tuple(AuthenticationFailure.Kind.TAG_SEQUENCE, "E01"),
                        tuple(AuthenticationFailure.Kind.TAG_SEQUENCE, "E02"));
    }

    @Test
    void anUpdateAtAnyMomentChangesNothingAndKeepsNoClassOfTheBundle() {
        List<Page> pages = new ArrayList<>(PAGES);
        pages.set(Sky.place(9, 1, 2), Sky.flipped(PAGES.get(Sky.place(9, 1, 2)), 60));
        pages.set(Sky.place(9, 12, 4), Sky.flipped(PAGES.get(Sky.place(9, 12, 4)), 150));
        TestRun steady = run(pages);
        TestRun swapped = run(List.of());
        for (int i = 0; i < pages.size(); i++) {
            swapped.add(pages.get(i), null);
            if (i % 97 == 0) {
                swapped.swap().values().forEach(ChainTest::assertPlain);
            }
        }

        assertThat(swapped.finish()).isEqualTo(steady.finish());
        assertThat(steady.failures()).hasSizeGreaterThan(1);
        assertThat(swapped.list(NavRecord.class)).containsExactlyInAnyOrderElementsOf(steady.list(NavRecord.class));
    }

    private static void assertPlain(Object value) {
        assertThat(value.getClass().getName()).doesNotStartWith("org.galnav.osnma");
        if (value instanceof Map<?, ?> map) {
            List.of(map.keySet(), map.values()).forEach(items -> items.forEach(ChainTest::assertPlain));
        } else if (value instanceof Collection<?> items) {
            items.stream().limit(20).forEach(ChainTest::assertPlain);
        }
    }

    private TestRun run(List<Page> pages) {
        return new TestRun(Sky.trusting(folder, Authority.FIRST_KEY)).add(pages);
    }
}
