package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.SourceSummary;
import org.junit.jupiter.api.Test;

/** Each look of the watch stands for half a second. */
class UsefulnessTest {
    private static final String SENTENCE = "$GNGGA,,,,,,0,00,99.99,,,,,,*56\r\n";

    private final Received received = new Received();
    private final Input sbf = fake(Input.class, Map.of("name", "sbf", "adviceWhenEmpty", Optional.of("turn on pages")));
    private final Pipeline pipeline = fake(Pipeline.class, Map.of("inputs", List.of(sbf), "formats", List.of()));
    private String input;
    private long records;
    private final Usefulness watch = new Usefulness(
            received.inlet,
            () -> Optional.of(new SourceSummary("test", input, List.of(), records, Map.of(), 0)),
            new Advice(pipeline, DecodeOptions.DEFAULT),
            Duration.ofSeconds(60),
            received.state);

    UsefulnessTest() {
        received.state.fine("connected");
    }

    @Test
    void silenceIsTroubleThatOutlastsANewConnectionAndEndsWithData() {
        assertThat(after(9, "")).isEqualTo("connected");
        assertThat(after(2, "")).startsWith("connected; nothing has come");
        received.state.trouble("cut");
        received.state.fine("connected");
        assertThat(received.task().troubled()).isTrue();

        records++;
        assertThat(after(1, "x")).isEqualTo("connected");
        assertThat(received.task().troubled()).isFalse();
        assertThat(after(59, "")).isEqualTo("connected");
        assertThat(after(2, "")).endsWith("nothing more has come within the timeout");
    }

    @Test
    void aStreamWithoutPagesGetsItsInputsAdviceOnceInTheLog() {
        input = "sbf";
        assertThat(after(9, "x")).isEqualTo("connected");
        assertThat(after(100, "x")).isEqualTo("connected; no valid Galileo or GIOVE page or record: turn on pages");
        assertThat(received.log).hasSize(2);

        records++;
        assertThat(after(590, "x")).isEqualTo("connected");
        assertThat(after(20, "x")).endsWith("no valid page or record any more");
    }

    @Test
    void nmeaIsNamedAndDoesNotHideWhatFollowsIt() {
        assertThat(after(11, SENTENCE)).contains("only NMEA", "UBX-RXM-SFRBX");
        assertThat(after(1, SENTENCE.repeat(600))).contains("only NMEA");
        assertThat(received.closed).as("feeds given up").isEqualTo(1);

        records++;
        assertThat(after(1, "x")).isEqualTo("connected");
    }

    @Test
    void aMisspeltInputGetsTheNearest() {
        input = "sfb";

        assertThat(after(11, "x")).endsWith("input 'sfb', which is not installed (did you mean sbf?)");
    }

    @Test
    void symbolsGetTimeToBeRecognised() {
        assertThat(after(30, "x")).isEqualTo("connected");
        assertThat(after(1, "x".repeat(5000))).contains("not a kind of stream that is read here");
    }

    private String after(int seconds, String eachLook) {
        for (int look = 0; look < 2 * seconds; look++) {
            if (!eachLook.isEmpty()) {
                received.inlet.bytes(eachLook.getBytes(StandardCharsets.UTF_8), eachLook.length());
            }
            watch.run();
        }
        return received.task().state();
    }

    private static <T> T fake(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> answers.get(method.getName())));
    }
}
