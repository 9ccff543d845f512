package org.galnav.cli.simulate;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Evenly spaced numbers from the command line. They are counted in decimal, so that 0.1 three times is 0.3. */
final class Steps {
    private static final int MAX_STEPS = 1000;
    private static final String NUMBER = "([-+]?(?:[0-9]{1,9}(?:\\.[0-9]{0,9})?|\\.[0-9]{1,9}))";
    private static final Pattern FORM = Pattern.compile(NUMBER + "(?::" + NUMBER + "(?::" + NUMBER + ")?)?");

    private Steps() {}

    /**
     * Reads {@code FROM:TO:STEP}, {@code FROM:TO} with a step of 1, or one number.
     *
     * @throws IllegalArgumentException for anything else
     */
    static List<Double> parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is neither a number nor FROM:TO:STEP, such as 1:10:0.5");
        }
        BigDecimal from = new BigDecimal(parts.group(1));
        BigDecimal to = parts.group(2) == null ? from : new BigDecimal(parts.group(2));
        BigDecimal step = parts.group(3) == null ? BigDecimal.ONE : new BigDecimal(parts.group(3));
        List<Double> values = Stream.iterate(from, value -> value.compareTo(to) <= 0, step::add)
                .limit(MAX_STEPS + 1)
                .map(BigDecimal::doubleValue)
                .toList();
        if (values.isEmpty() || values.size() > MAX_STEPS) {
            throw new IllegalArgumentException("'" + text + "' must rise, through at most " + MAX_STEPS + " points");
        }
        return values;
    }
}
