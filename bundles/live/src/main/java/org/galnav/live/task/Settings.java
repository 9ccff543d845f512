package org.galnav.live.task;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/**
 * A component's configuration. Declarative Services could convert the values, but it takes any text other than "true"
 * for false, and names no key when it fails. A wrong value here is an {@link IllegalArgumentException}.
 */
public record Settings(Map<String, Object> properties) {
    private static final double SHORTEST_SECONDS = 0.01;
    private static final Pattern NAMED_FILE = Pattern.compile("org\\.galnav\\.\\w+[-~]([^/]+)\\.cfg$");

    public static String explain(IllegalArgumentException failure) {
        return "wrong configuration: "
                + String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    /** The part of the PID that File Install takes from the file's name, as in {@code org.galnav.source-NAME.cfg}. */
    public String instanceName(String otherwise) {
        String pid = text(Constants.SERVICE_PID);
        if (pid.contains("~")) {
            return pid.substring(pid.indexOf('~') + 1);
        }
        // Karaf's config:edit --alias names only the file.
        Matcher file = NAMED_FILE.matcher(text("felix.fileinstall.filename"));
        return file.find() ? file.group(1) : otherwise;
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

    /** An address as it may be shown: without the login that a URL can hold. */
    public String address(String key) {
        return text(key).substring(text(key).lastIndexOf('@') + 1);
    }

    public IllegalArgumentException wrongAddress(String key, String expected) {
        return new IllegalArgumentException(key + " must be " + expected + ", not '" + address(key) + "'");
    }

    /** A warning of the keys that a configuration type lacks; empty if there are none. Hosts add keys with a dot. */
    public String unknownKeys(Class<?> type) {
        List<String> known =
                Stream.of(type.getDeclaredMethods()).map(Method::getName).toList();
        return properties.keySet().stream()
                .filter(key -> !known.contains(key) && !key.contains(".") && !key.startsWith(":"))
                .sorted()
                .map(key -> unknown(key, Spelling.hint(key, known)))
                .collect(Collectors.joining("; "));
    }

    /** A lone word that is like no key may be a password that slipped onto a line of its own. */
    private String unknown(String key, String hint) {
        return hint.isEmpty() && given(key).isEmpty()
                ? "a line that sets nothing is ignored"
                : "the unknown key '" + key + "' is ignored" + hint;
    }

    @Override
    public String toString() {
        return "settings of " + instanceName("a component");
    }

    private IllegalArgumentException wrong(String key, String expected) {
        return new IllegalArgumentException(key + " must be " + expected + ", not '" + text(key) + "'");
    }
}
