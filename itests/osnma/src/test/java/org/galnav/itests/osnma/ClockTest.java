package org.galnav.itests.osnma;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationFailure.Kind;
import org.galnav.api.page.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Live, the host's clock decides which tags prove anything. */
class ClockTest {
    private static final List<Page> PAGES = new Sky(new TestChain(1)).pages(0, 16);

    @TempDir
    Path folder = Path.of("");

    /** The host's clock, some seconds after a page has ended. */
    static Instant arrival(Page page, double lag) {
        return Sky.start(page).plusSeconds(2 + lag - 18).toCalendar().toInstant(ZoneOffset.UTC);
    }

    /** The last tag ends 29 s before its key begins and the first 47 s; a slow key is 300 s later. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 10, 0 4 12, false",
        "-9, 10, 0 4 12, false",
        "11, 10, 0 4 12, true",
        "0, 47, 0 12, false",
        "0, 48, 12, false",
        "38, 10, 12, true",
        "0, 320, 12, false",
        "335, 10, '', true",
        "-11, 10, '', true"
    })
    void aTagCountsIfItCameBeforeItsKeyWhateverTheClocksError(double lag, String bound, String kinds, boolean flagged) {
        Map<String, String> settings = Sky.trusting(folder, Authority.FIRST_KEY);
        settings.put("clock.error", bound);
        TestRun run = new TestRun(settings);

        PAGES.forEach(page -> run.add(page, arrival(page, lag)));
        run.tick(arrival(PAGES.get(PAGES.size() - 1), lag));

        assertThat(run.sets().stream()
                        .map(AuthenticatedData::adkd)
                        .distinct()
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kinds);
        assertThat(run.sets()).allMatch(AuthenticatedData::fresh);
        assertThat(run.failures())
                .extracting(AuthenticationFailure::kind)
                .isEqualTo(flagged ? List.of(Kind.TIME) : List.of());
        assertThat(run.troubled).isEqualTo(flagged);
        assertThat(run.state.contains("possibly a replay: sky")).isEqualTo(flagged);
    }

    @Test
    void dataThatComesAfterTheKeyProvesNothingThoughItsTagCameInTime() {
        TestRun run = new TestRun(Sky.trusting(folder, Authority.FIRST_KEY));
        PAGES.forEach(page -> run.add(page, arrival(page, Sky.svid(page) == Sky.SATELLITES ? 700 : 0)));

        assertThat(run.sets()).extracting(set -> set.satellite().svid()).containsOnly(1, 2, 3, 4, 5);
    }

    @Test
    void aClockThatIsSetBackBehindTheKeptKeysIsNotBelieved() {
        TestChain chain = new TestChain(1);
        String header = Sky.header(Sky.OPERATIONAL, 1, 1);
        Map<String, String> settings = Sky.trusting(folder, Authority.FIRST_KEY);
        settings.put("state", folder.resolve("state").toString());
        String root = Authority.GALILEO.rootKey(Authority.FIRST_KEY, header, chain.fields(Sky.HOUR + 120));
        new TestRun(settings)
                .add(new Sky(chain).send(header, 1, root).pages(120, 124))
                .finish();
        TestRun run = new TestRun(settings);

        PAGES.forEach(page -> run.add(page, arrival(page, 0)));

        assertThat(run.sets()).isEmpty();
        assertThat(run.failures())
                .singleElement()
                .extracting(AuthenticationFailure::detail)
                .asString()
                .contains("behind the keys");
    }

    @Test
    void aPlayedBackRecordingIsCheckedButNotCalledFresh() {
        Map<String, String> settings = Sky.trusting(folder, Authority.FIRST_KEY);
        settings.put("recorded", "true");
        TestRun run = new TestRun(settings);

        PAGES.forEach(page -> run.add(page, arrival(page, 86_400)));

        assertThat(run.failures()).isEmpty();
        assertThat(run.sets()).isNotEmpty().noneMatch(AuthenticatedData::fresh);
    }
}
