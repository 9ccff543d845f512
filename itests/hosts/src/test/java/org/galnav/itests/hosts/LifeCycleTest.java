package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.RecordSet;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.InvalidSyntaxException;

@Tag("exam")
class LifeCycleTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyStartOrderWorks(long seed) throws Exception {
        List<Path> jars = new ArrayList<>(Exam.jars());
        Collections.shuffle(jars, new Random(seed));
        try (Exam exam = new Exam(jars)) {
            follow(exam);

            assertWorks(exam);
        }
    }

    @Test
    void anyOneBundleCanBeStoppedAndStarted() throws Exception {
        try (Exam exam = new Exam()) {
            follow(exam);
            assertWorks(exam);
            List<String> services = services(exam);
            for (Bundle bundle : exam.context.getBundles()) {
                if (bundle.getBundleId() != 0) {
                    bundle.stop();
                    bundle.start();

                    Await.until(() -> assertThat(services(exam))
                            .as(bundle.getSymbolicName())
                            .isEqualTo(services));
                    assertWorks(exam);
                }
            }
        }
    }

    private static void follow(Exam exam) throws IOException {
        exam.configure(
                "org.galnav.source", "log", Map.of("file", Log.SHORT.path().toString()));
    }

    private static void assertWorks(Exam exam) throws InterruptedException {
        Await.until(
                () -> assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isEqualTo(Log.SHORT.pages()));
        Await.until(() -> assertThat(exam.stored(Ephemeris.class)).hasSize(Log.SHORT.sets()));
        assertThat(RecordSet.of(exam.service(Pipeline.class).decode(Log.SHORT.path()))
                        .list(Ephemeris.class))
                .hasSize(Log.SHORT.sets());
    }

    private static List<String> services(Exam exam) throws InvalidSyntaxException {
        return Stream.of(exam.context.getAllServiceReferences(
                        null, "(|(component.name=org.galnav.*)(osgi.command.scope=galnav))"))
                .map(service ->
                        service.getProperty("component.name") + " " + service.getProperty("osgi.command.function"))
                .sorted()
                .toList();
    }
}
