package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.live.LiveListener;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.state.NavigationState;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

@Tag("exam")
class ProcessorTest {
    private static final int UPDATES = 200;
    private static final Path EXAMPLE =
            Built.ROOT.resolve("itests/example-processor/target/org.galnav.example.processor-1.1.0.jar");

    @Test
    void twoHundredUpdatesOfAProcessorChangeNothing() throws Exception {
        List<String> undisturbed = headCounts(false);

        assertThat(undisturbed).hasSizeGreaterThan(10);
        assertThat(headCounts(true)).isEqualTo(undisturbed);
    }

    @Test
    void theStateIsAServiceThatFollowsTheStore() throws Exception {
        try (Exam exam = new Exam()) {
            NavigationState state = exam.service(NavigationState.class);
            assertThat(state.end()).isEmpty();

            exam.push(Log.SHORT.path()).close();

            Satellite sender = exam.stored(Ephemeris.class).get(0).satellite();
            assertThat(state.signal(sender, Signal.E1B, state.end().orElseThrow()))
                    .hasToString("ok");
        }
    }

    /** As text, since each revision of the bundle has a record class of its own. */
    private static List<String> headCounts(boolean updating) throws Exception {
        byte[] log = Log.LONG.bytes();
        List<String> counts = new CopyOnWriteArrayList<>();
        try (Exam exam = new Exam(
                        Stream.concat(Exam.jars().stream(), Stream.of(EXAMPLE)).toList());
                Receiver port = new Receiver()) {
            exam.register(
                    LiveListener.class,
                    new LiveListener() {
                        @Override
                        public void record(NavRecord record) {
                            if (record.origin().format().equals("census")) {
                                counts.add(record.toString());
                            }
                        }
                    },
                    Map.of(LiveListener.QUEUE, 0));
            exam.configure("org.galnav.source", "log", Map.of("tcp", port.address()));
            Bundle bundle = exam.bundle("org.galnav.example.processor");
            for (int part = 0; part < UPDATES; part++) {
                port.sendPart(log, part, UPDATES);
                if (updating) {
                    bundle.update();
                }
            }
            Await.until(() ->
                    assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isEqualTo(Log.LONG.pages()));
            // An old log without OSNMA bits is no replay, and troubles no processor.
            Await.until(() -> assertThat(exam.status().tasks())
                    .contains(new LiveStatus.Task("processor census", "running", false))
                    .anyMatch(task -> task.name().equals("processor osnma"))
                    .noneMatch(LiveStatus.Task::troubled));

            // The run ends with the pipeline, and the listener gets the last minutes before it is let go.
            exam.bundle("org.galnav.pipeline").stop();
            exam.bundle("org.galnav.live").stop();
        }
        return counts;
    }
}
