package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Ephemeris;
import org.galnav.itests.osnma.Sky;
import org.galnav.itests.osnma.TestChain;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.cm.ConfigurationAdmin;

@Tag("exam")
class OsnmaTest {
    private static final int SUBFRAMES = 16;

    private final List<Page> pages = new Sky(new TestChain(1)).pages(0, SUBFRAMES);

    @TempDir
    Path folder;

    @Test
    void updatesInMidStreamLoseNoProofAndTheExportHoldsOnlyWhatIsProved() throws Exception {
        // E03's second set is forged.
        for (int subframe = 8; subframe < SUBFRAMES; subframe++) {
            int word1 = Sky.place(subframe, 10, 3);
            pages.set(word1, Sky.flipped(pages.get(word1), 40));
        }
        try (Exam exam = new Exam()) {
            configure(exam, true);
            exam.configure("org.galnav.export", "proved", Map.of("folder", folder.toString(), "authenticated", "true"));
            Feed feed = exam.service(LiveDecoder.class).open("sky", DecodeOptions.DEFAULT);
            for (int i = 0; i < pages.size(); i++) {
                send(feed, pages.get(i));
                if (i % 131 == 130) {
                    exam.bundle("org.galnav.osnma").update();
                }
            }

            Await.until(() -> {
                assertThat(exam.stored(AuthenticatedData.class))
                        .filteredOn(set -> set.adkd() == 0)
                        .hasSize(2 * Sky.SATELLITES - 1);
                assertThat(Files.readAllLines(folder.resolve("galnav-2026-06-21.rnx")))
                        .filteredOn(line -> line.matches("E0\\d .*"))
                        .hasSize(2 * Sky.SATELLITES - 1)
                        .filteredOn(line -> line.startsWith("E03"))
                        .hasSize(1);
            });
            assertThat(exam.stored(Ephemeris.class)).hasSize(2 * Sky.SATELLITES);
            assertThat(exam.stored(AuthenticationStatus.class)).hasSize(1);
            assertThat(exam.stored(AuthenticationFailure.class))
                    .extracting(AuthenticationFailure::satellite)
                    .containsOnly(new Satellite(3));

            OldLoaders borrowed = new OldLoaders();
            borrowed.update(exam.bundle("org.galnav.format.inav"));
            borrowed.awaitCollected(exam);
        }
    }

    @Test
    void aStreamFromAnotherTimeIsFlaggedAndProvesNothing() throws Exception {
        try (Exam exam = new Exam()) {
            configure(exam, false);
            Feed feed = exam.service(LiveDecoder.class).open("sky", DecodeOptions.DEFAULT);
            pages.forEach(page -> send(feed, page));

            Await.until(() -> assertThat(exam.status().toString()).contains("possibly a replay: sky"));
            assertThat(exam.stored(Authentication.class)).isEmpty();
            assertThat(exam.stored(AuthenticationFailure.class))
                    .extracting(AuthenticationFailure::kind)
                    .containsExactly(AuthenticationFailure.Kind.TIME);
        }
    }

    /** The component is made anew with its configuration, which its service then shows. */
    private void configure(Exam exam, boolean recorded) throws Exception {
        Hashtable<String, String> settings = new Hashtable<>(Sky.trusting(folder, 0));
        settings.put("recorded", String.valueOf(recorded));
        exam.service(ConfigurationAdmin.class)
                .getConfiguration("org.galnav.osnma", "?")
                .update(settings);
        Await.until(() -> assertThat(exam.bundle("org.galnav.osnma").getRegisteredServices())
                .anyMatch(service -> service.getProperty("keys") != null));
    }

    private static void send(Feed feed, Page page) {
        feed.page(page.channel(), page.format(), page.bits(), Sky.start(page));
    }
}
