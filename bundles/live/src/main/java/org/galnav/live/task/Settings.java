package org.galnav.live.task;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Constants;

/**
 * A component's configuration. Declarative Services could convert the values, but it takes any text other than "true"
 * for false, and names no key when it fails. A wrong value here is an {@link IllegalArgumentException}.
 */
public record Settings(Map<String, Object> properties) {
    private static final double SHORTEST_SECONDS = 0.01;

    public static String explain(IllegalArgumentException failure) {
        return "wrong configuration: "
                + String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    /** The part of the PID that File Install takes from the file's name, as in {@code org.galnav.source-NAME.cfg}. */
    public String instanceName(String otherwise) {
        String pid = text(Constants.SERVICE_PID);
        return pid.contains("~") ? pid.substring(pid.indexOf('~') + 1) : otherwise;
    }

    /** A properties file keeps spaces at the end of a line, which nobody means. */
    public String text(String key) {
        return String.valueOf(properties.getOrDefault(key, "")).strip();
    }

    public Optional<String> given(String key) {
        return Optional.of(text(key)).filter(text -> !text.isEmpty());
    }

    public boolean flag(String key) {
        return switch (text(key).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw wrong(key, "true or false");
        };
    }

    public int count(String key) {
        if (!text(key).matches("0*[1-9][0-9]{0,8}")) {
            throw wrong(key, "a whole number from 1 to 999999999");
        }
        return Integer.parseInt(text(key));
    }

    public Duration seconds(String key) {
        double value = text(key).matches("[0-9]+\\.?|[0-9]*\\.[0-9]+") ? Double.parseDouble(text(key)) : 0;
        if (value < SHORTEST_SECONDS || value > TimeUnit.DAYS.toSeconds(1)) {
            throw wrong(key, "from 0.01 to 86400 seconds");
        }
        return Duration.ofMillis(Math.round(value * 1000));
    }

    private IllegalArgumentException wrong(String key, String expected) {
        return new IllegalArgumentException(key + " must be " + expected + ", not '" + text(key) + "'");
    }
}
