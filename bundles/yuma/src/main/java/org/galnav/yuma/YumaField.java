package org.galnav.yuma;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galnav.api.input.Line;
import org.galnav.api.record.Almanac;

/** The lines of an almanac in their order: the standard label, the labels that also occur, and the value. */
@SuppressWarnings("ImmutableEnumChecker")
enum YumaField {
    ID("ID", "(sv|sat|satellite)?(id|prn)$", a -> a.satellite().svid(), fixed(" %02.0f")),
    HEALTH("Health", "(sv)?health", a -> a.health().bits(), fixed(" %03.0f")),
    ECCENTRICITY("Eccentricity", "ecc", a -> a.orbit().elements().eccentricity(), YumaField::scientific),
    TOA("Time of Applicability(s)", "timeofa|toa", a -> a.orbit().toe().secondsOfWeek(), fixed("%11.4f")),
    INCLINATION(
            "Orbital Inclination(rad)",
            "(orbital)?incl",
            a -> a.orbit().elements().i0(),
            fixed("% .10f")),
    OMEGA_DOT("Rate of Right Ascen(r/s)", "rateofr", a -> a.orbit().rates().omegaDot(), YumaField::scientific),
    SQRT_A("SQRT(A)  (m 1/2)", "sqrt|squareroot", a -> a.orbit().elements().sqrtA(), fixed("% .6f")),
    OMEGA0("Right Ascen at Week(rad)", "rightasc", a -> a.orbit().elements().omega0(), YumaField::scientific),
    OMEGA("Argument of Perigee(rad)", "arg", a -> a.orbit().elements().omega(), fixed("% .9f")),
    M0("Mean Anom(rad)", "meananom", a -> a.orbit().elements().m0(), YumaField::scientific),
    AF0("Af0(s)", "af0", a -> a.clock().af0(), YumaField::scientific),
    AF1("Af1(s/s)", "af1", a -> a.clock().af1(), YumaField::scientific),
    WEEK("week", "(gps|gst|full)?week", a -> a.orbit().toe().gpsWeek(), fixed("%5.0f"));

    private static final Pattern NOT_IN_KEY = Pattern.compile("[^a-z0-9]");
    private static final int DIGITS = 10;

    private final String label;
    private final Pattern keys;
    private final ToDoubleFunction<Almanac> value;
    private final DoubleFunction<String> notation;

    YumaField(String label, String keys, ToDoubleFunction<Almanac> value, DoubleFunction<String> notation) {
        this.label = label;
        this.keys = Pattern.compile(keys);
        this.value = value;
        this.notation = notation;
    }

    /** The field that a line gives, judged by the letters and digits before its colon. */
    static Optional<YumaField> of(Line line) {
        String label = line.text().substring(0, Math.max(0, line.text().indexOf(':')));
        String key = NOT_IN_KEY.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("");
        return Stream.of(values())
                .filter(field -> field.keys.matcher(key).lookingAt())
                .findFirst();
    }

    String label() {
        return label;
    }

    String line(Almanac almanac) {
        return String.format(Locale.ROOT, "%-27s%s\n", label + ":", notation.apply(value.applyAsDouble(almanac)));
    }

    private static DoubleFunction<String> fixed(String format) {
        return value -> String.format(Locale.ROOT, format, value);
    }

    /** As in {@code -0.7817468486E-008}. */
    private static String scientific(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(DIGITS, RoundingMode.HALF_EVEN));
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale();
        return String.format(Locale.ROOT, "% .10fE%+04d", rounded.movePointLeft(exponent), exponent);
    }
}
