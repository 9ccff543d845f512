package org.galnav.osnma;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.jspecify.annotations.Nullable;

/**
 * What a run is asked with.
 *
 * @param keys files and folders that replace the built-in keys
 * @param clockError the bound on the error of the host's clock, s
 * @param recorded whether the host's clock is ignored
 */
record Settings(List<Path> keys, @Nullable Path state, double clockError, boolean recorded) {
    static final double DEFAULT_CLOCK_ERROR = 10;
    static final List<String> NAMES = List.of("keys", "state", "clock.error", "recorded");

    /** Beyond this even the slow tags' keys may be public, s. */
    private static final double MAX_CLOCK_ERROR = 330;

    /** Several paths of keys stand on a line each. */
    static Settings of(Map<String, String> values) {
        for (String name : values.keySet()) {
            if (!NAMES.contains(name)) {
                throw new GalnavException("osnma has no setting '" + name + "'; it has " + String.join(", ", NAMES));
            }
        }
        String recorded = values.getOrDefault("recorded", "false").strip().toLowerCase(Locale.ROOT);
        if (!recorded.matches("true|false")) {
            throw new GalnavException("osnma: recorded is true or false, not '" + recorded + "'");
        }
        return new Settings(
                paths(values.getOrDefault("keys", "")),
                paths(values.getOrDefault("state", "")).stream().findFirst().orElse(null),
                values.containsKey("clock.error")
                        ? seconds(values.get("clock.error").strip())
                        : DEFAULT_CLOCK_ERROR,
                Boolean.parseBoolean(recorded));
    }

    private static double seconds(String text) {
        if (!text.matches("[0-9]+(\\.[0-9]+)?") || Double.parseDouble(text) > MAX_CLOCK_ERROR) {
            throw new GalnavException(
                    "osnma: the clock error is a number of seconds from 0 to 330, not '" + text + "'");
        }
        return Double.parseDouble(text);
    }

    private static List<Path> paths(String lines) {
        try {
            return lines.lines().filter(line -> !line.isBlank()).map(Path::of).toList();
        } catch (InvalidPathException e) {
            throw new GalnavException("osnma: " + e.getMessage(), e);
        }
    }
}
