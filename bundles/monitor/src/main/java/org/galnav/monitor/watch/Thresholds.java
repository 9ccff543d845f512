package org.galnav.monitor.watch;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.record.Reception;
import org.jspecify.annotations.Nullable;

/** When something is an event. A null site turns the watch for silent satellites off. */
public record Thresholds(
        @Nullable Geodetic site,
        double maskDegrees,
        double silenceSeconds,
        double orbitJumpMetres,
        double clockJumpNanos,
        double ageMinutes,
        double offsetStepNanos) {
    public static final double MASK_DEGREES = 10;
    public static final double SILENCE_SECONDS = 300;
    public static final double ORBIT_JUMP_METRES = 1.45;
    public static final double CLOCK_JUMP_NANOS = 2.5;
    public static final double AGE_MINUTES = 105;
    public static final double OFFSET_STEP_NANOS = 5;

    private static final List<String> KEYS =
            List.of("site", "mask", "silence", "orbit.jump", "clock.jump", "ephemeris.age", "offset.step", "folder");
    private static final int MOST = 1_000_000_000;

    /** Reads settings. One that is wrong or unknown is told to {@code faults}, and its default holds. */
    public static Thresholds of(Map<String, String> settings, Consumer<String> faults) {
        settings.keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .sorted()
                .forEach(key ->
                        faults.accept("there is no setting '" + key + "'; there are " + String.join(", ", KEYS)));
        Reader reader = new Reader(settings, faults);
        return new Thresholds(
                reader.site(),
                reader.number("mask", MASK_DEGREES, -90, 90),
                reader.number("silence", SILENCE_SECONDS, 60, MOST),
                reader.number("orbit.jump", ORBIT_JUMP_METRES, 0, MOST),
                reader.number("clock.jump", CLOCK_JUMP_NANOS, 0, MOST),
                reader.number("ephemeris.age", AGE_MINUTES, Reception.SET_AGE_SECONDS / 60, 5000),
                reader.number("offset.step", OFFSET_STEP_NANOS, 0, MOST));
    }

    private record Reader(Map<String, String> settings, Consumer<String> faults) {
        @Nullable
        Geodetic site() {
            String text = settings.getOrDefault("site", "").strip();
            try {
                return text.isEmpty() ? null : Geodetic.parse(text);
            } catch (IllegalArgumentException e) {
                faults.accept("site: " + e.getMessage());
                return null;
            }
        }

        double number(String key, double usual, int min, int max) {
            String text = settings.getOrDefault(key, "").strip();
            try {
                return text.isEmpty() ? usual : Line.decimal(key, text, min, max);
            } catch (DamageException e) {
                faults.accept(String.valueOf(e.getMessage()));
                return usual;
            }
        }
    }
}
