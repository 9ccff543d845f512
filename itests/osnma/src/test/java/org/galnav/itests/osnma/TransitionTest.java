package org.galnav.itests.osnma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galnav.itests.osnma.Authority.FIRST_KEY;
import static org.galnav.itests.osnma.Authority.FORGER;
import static org.galnav.itests.osnma.Authority.GALILEO;
import static org.galnav.itests.osnma.Authority.SECOND_KEY;
import static org.galnav.itests.osnma.Sky.DO_NOT_USE;
import static org.galnav.itests.osnma.Sky.HOUR;
import static org.galnav.itests.osnma.Sky.OPERATIONAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationFailure.Kind;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.page.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the official vectors cannot show: forged transitions, and keys that are used after their end. */
class TransitionTest {
    private static final TestChain OLD = new TestChain(1);
    private static final TestChain NEW = new TestChain(2);
    private static final String NOMINAL = "operational, chain 1, nominal, public key 1";

    @TempDir
    Path folder = Path.of("");

    @Test
    void aForgedStatusOrAlertChangesNothing() {
        String revoked = Sky.header(DO_NOT_USE, 1, 3);
        String alert = Sky.header(DO_NOT_USE, 1, 7);
        TestRun run = started();

        run.add(new Sky(OLD)
                .send(Sky.header(OPERATIONAL, 1, 7), 12, FORGER.renewal(Authority.ALERT))
                .pages(4, 10));
        run.add(withHeader(
                new Sky(OLD)
                        .send(nominal(OLD), 1, FORGER.rootKey(FIRST_KEY, revoked, NEW.fields(HOUR)))
                        .pages(10, 13),
                revoked));
        run.add(withHeader(
                new Sky(OLD)
                        .send(nominal(OLD), 2, Authority.signed(0, alert, OLD.fields(HOUR), "0".repeat(512)))
                        .pages(13, 16),
                alert));
        run.add(new Sky(OLD).pages(16, 20));

        assertThat(statuses(run)).containsExactly(NOMINAL);
        assertThat(run.failures())
                .extracting(AuthenticationFailure::kind)
                .contains(Kind.PUBLIC_KEY, Kind.ROOT_KEY, Kind.TAG);
        assertThat(lastCovered(run)).isEqualTo(17);
    }

    @Test
    void aRevokedChainStaysDeadThoughItsOldRootKeyReturnsOrTheRunRestarts() {
        String revoked = Sky.header(DO_NOT_USE, 1, 3);
        TestRun run = started();

        run.add(new Sky(OLD)
                .send(revoked, 1, GALILEO.rootKey(FIRST_KEY, revoked, NEW.fields(HOUR + 120)))
                .pages(4, 8));
        run.add(new Sky(OLD).pages(8, 14)).finish();
        TestRun restarted = new TestRun(settings()).add(new Sky(OLD).pages(14, 20));

        assertThat(statuses(run)).last().isEqualTo("do not use, chain 1, chain revoked, public key 1");
        assertThat(lastCovered(run)).isEqualTo(2);
        assertThat(restarted.sets()).isEmpty();
    }

    @Test
    void anAlertEndsAllTrustInItsTreeForGood() {
        TestRun run = started();

        run.add(new Sky(OLD)
                .send(nominal(OLD), 12, GALILEO.renewal(Authority.ALERT))
                .pages(4, 10));
        int last = lastCovered(run);
        run.add(new Sky(OLD).send(nominal(OLD), 13, GALILEO.renewal(SECOND_KEY)).pages(10, 18));
        run.add(new Sky(NEW)
                .send(nominal(NEW), 1, GALILEO.rootKey(SECOND_KEY, nominal(NEW), NEW.fields(HOUR)))
                .pages(18, 26));
        run.finish();

        assertThat(statuses(run)).last().isEqualTo("do not use, chain 1, alert, public key 1");
        assertThat(lastCovered(run)).isEqualTo(last).isLessThan(8);
        assertThat(new TestRun(settings())
                        .add(new Sky(OLD).pages(30, 36))
                        .finish()
                        .obstacle())
                .contains("alert");
    }

    @Test
    void aRevokedPublicKeyCanSignNoFurtherChain() {
        String revoked = Sky.header(DO_NOT_USE, 1, 5);
        TestChain thieves = new TestChain(3);
        TestRun run = started();

        run.add(new Sky(OLD).send(revoked, 12, GALILEO.renewal(SECOND_KEY)).pages(4, 12));
        run.add(new Sky(OLD)
                .send(revoked, 1, GALILEO.rootKey(SECOND_KEY, revoked, NEW.fields(HOUR + 120)))
                .pages(12, 18));
        run.add(new Sky(thieves)
                .send(nominal(thieves), 2, GALILEO.rootKey(FIRST_KEY, nominal(thieves), thieves.fields(HOUR)))
                .pages(18, 26));
        assertThat(lastCovered(run)).isEqualTo(2);

        run.add(new Sky(NEW)
                .send(revoked(NEW), 3, GALILEO.rootKey(SECOND_KEY, revoked(NEW), NEW.fields(HOUR + 120)))
                .pages(120, 126));
        assertThat(lastCovered(run)).isEqualTo(123);
        assertThat(statuses(run)).last().isEqualTo("operational, chain 2, public key revoked, public key 2");
    }

    @Test
    void tagsUnderDoNotUseStopTheChainUntilASignatureLiftsIt() {
        TestRun run = started();

        run.add(new Sky(OLD)
                .send(Sky.header(DO_NOT_USE, 1, 1), 12, GALILEO.renewal(FIRST_KEY))
                .pages(4, 6));
        run.add(new Sky(OLD).pages(6, 12));
        assertThat(lastCovered(run)).isEqualTo(2);

        run.add(new Sky(OLD)
                .send(nominal(OLD), 1, GALILEO.rootKey(FIRST_KEY, nominal(OLD), OLD.fields(HOUR)))
                .pages(12, 18));
        assertThat(statuses(run)).containsExactly(NOMINAL, "do not use, chain 1, public key 1", NOMINAL);
        assertThat(lastCovered(run)).isEqualTo(15);
    }

    /** In the official vectors, one ID carries two public keys within five hours. */
    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void theRestOfAnEarlierMessageWithTheSameIdCausesNoFailure(int subframes) {
        TestRun run = started();

        run.add(new Sky(OLD).send(nominal(OLD), 12, GALILEO.renewal(FIRST_KEY)).pages(4, 4 + subframes));
        run.add(new Sky(OLD).send(nominal(OLD), 12, GALILEO.renewal(SECOND_KEY)).pages(60, 78));

        assertThat(run.failures()).isEmpty();
        assertThat(run.list(AuthenticationStatus.class)).last().asString().contains("public key 2 leads to");
    }

    /** From an announced root key anybody can hash the "keys" of the time before it, and make tags with them. */
    @Test
    void keysFromBeforeARootKeyProveNothing() {
        String ending = Sky.header(OPERATIONAL, 1, 2);
        TestRun run = new TestRun(settings());

        run.add(new Sky(OLD)
                .send(ending, 1, GALILEO.rootKey(FIRST_KEY, ending, NEW.fields(HOUR)))
                .pages(-16, -12));
        run.add(new Sky(NEW)
                .send(nominal(NEW), 2, GALILEO.rootKey(FIRST_KEY, nominal(NEW), NEW.fields(HOUR)))
                .pages(-12, 4));

        assertThat(run.sets())
                .isNotEmpty()
                .allMatch(set -> Sky.subframe(set.sent().from()) >= -2);
    }

    @Test
    void aStateGivesAHotStartAndIsVerifiedAgain() throws IOException {
        started().finish();
        List<Page> later =
                new Sky(OLD).send(nominal(OLD), 12, GALILEO.renewal(FIRST_KEY)).pages(300, 303);
        assertThat(new TestRun(settings()).add(later).finish().firstFixSeconds())
                .hasValue(60);

        Path state = folder.resolve("state");
        String damaged = Files.readString(state).replace("kroot 92", "kroot 52");
        Files.writeString(state, damaged);
        TestRun run = new TestRun(settings()).add(later);

        assertThat(run.finish().obstacle()).contains("too short");
        assertThat(run.problems).singleElement().asString().contains("1 of its 1 messages do not verify");
        assertThat(state).hasContent(damaged);
    }

    @Test
    void aStateOfAnotherChainWithTheSameIdCausesNoFailure() {
        started().finish();
        TestChain other = new TestChain(1, 3, true, false, 128, 40, 34);
        String root = GALILEO.rootKey(FIRST_KEY, nominal(other), other.fields(HOUR + 240));

        TestRun run = new TestRun(settings())
                .add(new Sky(other).send(nominal(other), 1, root).pages(250, 256));

        assertThat(run.failures()).isEmpty();
        assertThat(run.finish().firstFixSeconds()).hasValue(60);
    }

    private TestRun started() {
        return new TestRun(settings()).add(new Sky(OLD).pages(0, 4));
    }

    private Map<String, String> settings() {
        Map<String, String> settings = Sky.trusting(folder, FIRST_KEY);
        settings.put("state", folder.resolve("state").toString());
        return settings;
    }

    private static String nominal(TestChain chain) {
        return Sky.header(OPERATIONAL, chain.id, 1);
    }

    private static String revoked(TestChain chain) {
        return Sky.header(OPERATIONAL, chain.id, 5);
    }

    /** Without the keys, a forger can change the header but not the tags that cover it. */
    private static List<Page> withHeader(List<Page> pages, String header) {
        pages.replaceAll(page -> (int) Sky.start(page).secondsOfWeek() % 30 != 1 || Sky.svid(page) > Sky.SENDERS
                ? page
                : Sky.page(
                        "sky",
                        Sky.svid(page),
                        Sky.start(page),
                        page.bits().toBuilder().put(138, Bits.ofBinary(header)).build()));
        return pages;
    }

    private static List<String> statuses(TestRun run) {
        return run.list(AuthenticationStatus.class).stream()
                .map(AuthenticationStatus::describe)
                .toList();
    }

    private static int lastCovered(TestRun run) {
        return run.sets().stream()
                .mapToInt(set -> Sky.subframe(set.sent().to()) - 1)
                .max()
                .orElseThrow();
    }
}
