package org.galnav.itests.osnma;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.galnav.api.Bits;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationFailure.Kind;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationStatus.Service;
import org.galnav.api.page.Page;

/** A cold start on a sky in which one thing is wrong, with a good CRC. */
class ForgeryTest {
    private static final int HKROOT = 138;
    private static final int MACK = 146;

    /** The public key is sent before this sub-frame, and the root key from it on. */
    private static final int ROOT_KEY = 10;

    private static final int END = 28;

    private static final Sky SKY = new Sky(new TestChain(1));
    private static final List<Page> PAGES = pages();

    private static Path folder = Path.of("");

    private static List<Page> pages() {
        List<Page> pages = new Sky(new TestChain(1))
                .send(Sky.header(Sky.OPERATIONAL, 1, 1), 12, Authority.GALILEO.renewal(Authority.FIRST_KEY))
                .pages(0, ROOT_KEY);
        pages.addAll(SKY.pages(ROOT_KEY, END));
        return pages;
    }

    @BeforeContainer
    static void makeFolder() throws IOException {
        folder = Files.createTempDirectory("osnma");
    }

    @AfterContainer
    static void removeFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("tree-1.xml"));
        Files.delete(folder);
    }

    enum Attack {
        DATA,
        TAG,
        KEY,
        SIGNATURE,
        MERKLE_PATH,
        REPLAY
    }

    @Property(seed = "1", tries = 1)
    void theUntouchedSkyIsAuthenticatedWithoutAFailure() {
        TestRun run = new TestRun(Sky.trusting(folder, -1)).add(PAGES);
        assertThat(run.failures()).isEmpty();
        assertOnlyTheTruthAndAllOfIt(run);
    }

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void aForgeryIsReportedAndNeverAuthenticatedAndTheRestGoesOn(@ForAll Attack attack, @ForAll Random random) {
        List<Page> pages = new ArrayList<>(PAGES);
        int svid = 1 + random.nextInt(Sky.SENDERS);
        int subframe = 1 + random.nextInt(END - 14);
        Kind expected = switch (attack) {
            case DATA -> {
                int page = List.of(0, 1, 10, 11, 12).get(random.nextInt(5));
                flip(pages, subframe, page, svid, 8 + random.nextInt(page == 12 ? 67 : 106));
                yield Kind.TAG;
            }
            case TAG -> {
                flipMack(pages, subframe, svid, 56 * random.nextInt(6) + random.nextInt(40));
                yield Kind.TAG;
            }
            case KEY -> {
                flipMack(pages, subframe, svid, 336 + random.nextInt(128));
                yield Kind.CHAIN_KEY;
            }
            case SIGNATURE -> {
                // In every sub-frame, so that the others must do without this satellite.
                int page = 2 + random.nextInt(13);
                int bit = HKROOT + random.nextInt(8);
                IntStream.range(ROOT_KEY, END).forEach(each -> flip(pages, each, page, svid, bit));
                yield Kind.ROOT_KEY;
            }
            case MERKLE_PATH -> {
                flip(pages, random.nextInt(3), 3 + random.nextInt(12), svid, HKROOT + random.nextInt(8));
                yield Kind.PUBLIC_KEY;
            }
            case REPLAY -> {
                int earlier = random.nextInt(subframe);
                for (int page = 0; page < 15; page++) {
                    int place = Sky.place(subframe, page, svid);
                    Bits old = PAGES.get(Sky.place(earlier, page, svid)).bits();
                    pages.set(place, Sky.page("sky", svid, Sky.start(PAGES.get(place)), old));
                }
                yield Kind.CHAIN_KEY;
            }
        };

        TestRun run = new TestRun(Sky.trusting(folder, -1)).add(pages);

        assertThat(run.failures()).extracting(AuthenticationFailure::kind).contains(expected);
        assertOnlyTheTruthAndAllOfIt(run);
    }

    @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
    void noDamageAnywhereGetsAnythingFalseAuthenticated(@ForAll Random random) {
        List<Page> pages = new ArrayList<>(PAGES);
        for (int i = random.nextInt(150); i >= 0; i--) {
            int place = random.nextInt(pages.size());
            switch (random.nextInt(3)) {
                case 0 -> pages.remove(place);
                case 1 -> Collections.swap(pages, place, random.nextInt(pages.size()));
                default -> pages.set(place, Sky.flipped(pages.get(place), 2 + random.nextInt(176)));
            }
        }
        assertOnlyTheTruth(new TestRun(Sky.trusting(folder, -1)).add(pages));
    }

    /** Whoever waits for a key can make good tags for any data. Only the host's clock stops that. */
    @Property(seed = "1", tries = 4, shrinking = ShrinkingMode.OFF)
    void aDelayedSatelliteWithTagsMadeFromPublicKeysIsFlaggedAndNotBelieved(@ForAll Random random) {
        int svid = 1 + random.nextInt(Sky.SENDERS);
        double delay = 340 + random.nextInt(600);
        Sky forged = new Sky(new TestChain(1));
        forged.health = (any, subframe) -> 0b11;
        List<Page> pages = new ArrayList<>(PAGES.subList(0, Sky.place(16, 0, 1)));
        PAGES.stream().skip(pages.size()).filter(page -> Sky.svid(page) != svid).forEach(pages::add);
        TestRun run = new TestRun(Sky.trusting(folder, -1));

        pages.forEach(page -> run.add(page, ClockTest.arrival(page, 0.5)));
        forged.pages(16, END).stream()
                .filter(page -> Sky.svid(page) == svid)
                .forEach(page -> run.add(page, ClockTest.arrival(page, delay)));

        assertThat(run.failures()).extracting(AuthenticationFailure::kind).containsOnly(Kind.TIME);
        assertOnlyTheTruth(run);
        assertThat(run.sets().stream().filter(set -> set.iodNav().equals(OptionalInt.of(2))))
                .extracting(set -> set.satellite().svid())
                .doesNotContain(svid)
                .contains(svid % Sky.SENDERS + 1, Sky.SATELLITES);
    }

    private static void flip(List<Page> pages, int subframe, int page, int svid, int bit) {
        int place = Sky.place(subframe, page, svid);
        pages.set(place, Sky.flipped(pages.get(place), bit));
    }

    private static void flipMack(List<Page> pages, int subframe, int svid, int bit) {
        flip(pages, subframe, bit / 32, svid, MACK + bit % 32);
    }

    private static void assertOnlyTheTruth(TestRun run) {
        for (AuthenticatedData set : run.sets()) {
            assertThat(set.data().toBinary())
                    .isEqualTo(SKY.data(
                            set.satellite().svid(), Sky.subframe(set.sent().from()), set.adkd()));
        }
        assertThat(run.list(AuthenticationStatus.class)).noneMatch(status -> status.service() == Service.DO_NOT_USE);
    }

    private static void assertOnlyTheTruthAndAllOfIt(TestRun run) {
        assertOnlyTheTruth(run);
        assertThat(run.sets().stream()
                        .filter(set -> set.adkd() == 0 && set.iodNav().orElseThrow() < 3)
                        .map(set -> set.satellite() + " " + set.iodNav())
                        .distinct())
                .hasSize(3 * Sky.SATELLITES);
    }
}
