package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.NavRecord;
import org.galnav.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

@Tag("exam")
class HasUpdateTest {
    private static final int UPDATES = 40;
    private static final int MESSAGES = 568;

    @Test
    void updatesOfTheProcessorAndItsFormatChangeNoCorrectionAndLeaveNothing() throws Exception {
        byte[] log = Files.readAllBytes(SharedData.path("ubx/ubx_2026-04-18_e1b_e5a_e6.ubx"));
        try (Exam exam = new Exam()) {
            List<WeakReference<ClassLoader>> oldLoaders = feedWhileUpdating(exam, log);

            Await.until(() ->
                    assertThat(content(exam.stored(NavRecord.class)).size()).isEqualTo(MESSAGES));
            assertThat(content(exam.stored(NavRecord.class)))
                    .zipSatisfy(
                            content(undisturbed(exam, log)),
                            (live, whole) -> assertThat(live).isEqualTo(whole));
            exam.refresh();
            Await.until(() -> {
                System.gc();
                assertThat(oldLoaders).allMatch(loader -> loader.get() == null);
            });
        }
    }

    /** In a method of its own, since a closed feed or session that is still referred to keeps its last services. */
    private static List<WeakReference<ClassLoader>> feedWhileUpdating(Exam exam, byte[] log) throws Exception {
        List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();
        try (Feed feed = exam.service(LiveDecoder.class).open("log", DecodeOptions.DEFAULT)) {
            for (int part = 0; part < UPDATES; part++) {
                int from = log.length * part / UPDATES;
                feed.bytes(log, from, log.length * (part + 1) / UPDATES - from);
                Bundle bundle = exam.bundle(part % 2 == 0 ? "org.galnav.has" : "org.galnav.format.cnav");
                oldLoaders.add(
                        new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
                bundle.update();
            }
        }
        return oldLoaders;
    }

    private static List<NavRecord> undisturbed(Exam exam, byte[] log) {
        Session recorded = exam.service(Pipeline.class).open(new DecodeListener() {});
        recorded.process("has", Map.of());
        recorded.read("log", new ByteArrayInputStream(log), DecodeOptions.DEFAULT);
        recorded.close();
        return recorded.records();
    }

    private static List<List<Object>> content(List<NavRecord> records) {
        return new CorrectionHistory(records)
                .messages().stream()
                        .map(message -> List.of(message.bits(), message.reference(), message.corrections()))
                        .toList();
    }
}
