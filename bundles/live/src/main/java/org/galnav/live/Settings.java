package org.galnav.live;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Constants;

/** What configured tasks share in reading their configuration. */
final class Settings {
    private Settings() {}

    /** The part of the PID that File Install takes from the file's name, as in {@code org.galnav.source-NAME.cfg}. */
    static String instanceName(Map<String, Object> properties, String otherwise) {
        String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
        return pid.contains("~") ? pid.substring(pid.indexOf('~') + 1) : otherwise;
    }

    /** Empty for a blank value. A properties file keeps spaces at the end of a line, which nobody means. */
    static Optional<String> given(String value) {
        return Optional.of(value.strip()).filter(text -> !text.isEmpty());
    }

    static Duration seconds(String key, double value) {
        if (!(value >= 0.01 && value <= TimeUnit.DAYS.toSeconds(1))) {
            throw new IllegalArgumentException(key + " must be from 0.01 to 86400 seconds, not " + value);
        }
        return Duration.ofMillis(Math.round(value * 1000));
    }

    /** Declarative Services words a value that it cannot convert with the name of an exception. */
    static String explain(RuntimeException failure) {
        return "wrong configuration: "
                + String.valueOf(failure.getMessage()).replace(NumberFormatException.class.getName(), "not a number");
    }
}
