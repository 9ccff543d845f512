package org.galnav.cli.transmit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.simulation.Transmission;
import picocli.CommandLine.Option;

/** The options of {@code transmit} that imitate a receiver's loss of lock. */
final class FaultOptions {
    private static final Pattern FORM = Pattern.compile(
            "(?<seconds>[0-9]{1,8}(?:\\.[0-9]{1,9})?)(?::(?<shift>[-+]?[0-9]{1,9}))?(?:@(?<satellite>.+))?");

    @Option(
            names = "--flip",
            paramLabel = "SECONDS[@SAT]",
            description = "Reverse the polarity so long after the start.")
    List<String> flips = List.of();

    @Option(
            names = "--slip",
            paramLabel = "SECONDS:N[@SAT]",
            description = "Insert N symbols then; lose them if N is negative.")
    List<String> slips = List.of();

    /** @throws IllegalArgumentException if an option is malformed, or names another satellite */
    void requireAmong(List<Satellite> senders) {
        all().flatMap(fault -> fault.satellite().stream()).forEach(satellite -> {
            if (!senders.contains(satellite)) {
                throw new IllegalArgumentException(satellite + " has a flip or a slip, but is not transmitted");
            }
        });
    }

    List<Transmission.Fault> of(Satellite satellite, GstTime start) {
        return all().filter(fault -> fault.satellite().orElse(satellite).equals(satellite))
                .map(fault -> new Transmission.Fault(start.plusSeconds(fault.seconds()), fault.flip(), fault.shift()))
                .toList();
    }

    private Stream<Wanted> all() {
        return Stream.concat(
                flips.stream().map(text -> parse(text, true)), slips.stream().map(text -> parse(text, false)));
    }

    private static Wanted parse(String text, boolean flip) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || flip != (parts.group("shift") == null)) {
            throw new IllegalArgumentException("'" + text + "' is not "
                    + (flip ? "a flip such as 120 or 120@E11" : "a slip such as 120:-7 or 120:3@E11"));
        }
        return new Wanted(
                Double.parseDouble(parts.group("seconds")),
                flip,
                flip ? 0 : Integer.parseInt(parts.group("shift")),
                Optional.ofNullable(parts.group("satellite")).map(Satellite::parse));
    }

    private record Wanted(double seconds, boolean flip, int shift, Optional<Satellite> satellite) {}
}
