package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.galnav.live.task.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final List<String> PIECES = List.of(
            "0", "1", "7", "99999", ".", ",", "-", "e", "NaN", " ", "\n", "\0", "٣", "on", ":", "/", "*", "{", "}", "[",
            "]", "\\", "tcp://");

    private final Received received = new Received();

    @ParameterizedTest
    @CsvSource({"'true ', true", "TRUE, true", "yes, true", "On, true", "1, true", "'false ', false", "no, false"})
    void aSwitchIsReadAsPeopleWriteIt(String text, boolean on) {
        assertThat(of(text).flag("key")).isEqualTo(on);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ture", "true # a comment"})
    void anyOtherWordDoesNotPassForOff(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(text).flag("key"))
                .withMessage("key must be true or false, not '" + text + "'");
    }

    @Test
    void valuesMayBeTextOrTyped() {
        assertThat(of(false).flag("key")).isFalse();
        assertThat(of(20_000).count("key")).isEqualTo(20_000);
        assertThat(of("20000 ").count("key")).isEqualTo(20_000);
        assertThat(of(60.0).seconds("key")).isEqualTo(Duration.ofMinutes(1));
        assertThat(of(".25 ").seconds("key")).isEqualTo(Duration.ofMillis(250));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-1", "20,000", "5d", "NaN", "9999999999"})
    void aWrongNumberNamesItsKey(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(text).count("key"))
                .withMessageStartingWith("key must");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(text).seconds("key"))
                .withMessageStartingWith("key must");
    }

    @Test
    void anUnknownKeyGetsTheNearestAndNoValueIsShown() {
        Settings settings = new Settings(Map.of(
                "rinx",
                "",
                "Pasword",
                "secret",
                "colour",
                "red",
                "stray-secret",
                "",
                "rinex",
                "4.02",
                "service.pid",
                "x"));

        assertThat(settings.unknownKeys(Keys.class).split("; "))
                .containsExactly(
                        "the unknown key 'Pasword' is ignored (did you mean password?)",
                        "the unknown key 'colour' is ignored",
                        "the unknown key 'rinx' is ignored (did you mean rinex?)",
                        "a line that sets nothing is ignored");
    }

    @Test
    void aSourceThatKarafMadeIsNamedByItsAlias() {
        Settings settings = new Settings(Map.of(
                "service.pid",
                "org.galnav.source.6c5e",
                "felix.fileinstall.filename",
                "file:/a-b/org.galnav.source-my-roof.cfg"));

        assertThat(settings.instanceName("other")).isEqualTo("my-roof");
    }

    /** The transports are made but never run. {@code -Dgalnav.fuzz.rounds=N} makes the test N times as long. */
    @Test
    void anyValueIsTakenOrGetsOneLine() {
        fuzz(settings -> settings.flag("key"));
        fuzz(settings -> assertThat(settings.count("key")).isPositive());
        fuzz(settings -> assertThat(settings.seconds("key")).isBetween(Duration.ofMillis(10), Duration.ofDays(1)));
        fuzz(settings -> TcpLink.of(as("tcp", settings)));
        fuzz(settings -> new UdpPort(as("udp", settings), received.inlet, received.state));
        fuzz(settings -> new NtripLink(as("ntrip", settings), () -> null));
        fuzz(settings -> new WatchedFolder(
                Path.of("inbox"), settings.text("key"), Duration.ZERO, file -> {}, Set::of, received.state));
    }

    private static void fuzz(Consumer<Settings> reader) {
        Random random = new Random(5);
        Set<Boolean> taken = new HashSet<>();
        for (int round = 0; round < 2000 * Integer.getInteger("galnav.fuzz.rounds", 1); round++) {
            String value = random.ints(random.nextInt(7), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            try {
                reader.accept(of(value));
                taken.add(true);
            } catch (IllegalArgumentException refusal) {
                assertThat(Settings.explain(refusal)).hasLineCount(1).doesNotContain("Exception");
                taken.add(false);
            }
        }
        assertThat(taken).containsExactlyInAnyOrder(true, false);
    }

    private static Settings as(String key, Settings settings) {
        return new Settings(Map.of(key, settings.text("key"), "timeout", 1, "tls", false));
    }

    private interface Keys {
        String rinex();

        String password();
    }

    private static Settings of(Object value) {
        return new Settings(Map.of("key", value));
    }
}
