package org.galnav.input.getr;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;
import org.jspecify.annotations.Nullable;

/** What the measurement lines tell of each channel: its signal, whether it is a pilot, and the week. */
final class Measurements {
    private static final int SIGNAL = 2;
    private static final int COMPONENT = 3;
    private static final int WEEK = 4;
    private static final int TOW = 5;
    private static final int LOCK = 6;

    private static final String PREFIX = "$@Meas";
    private static final String ALTBOC = "E5";
    private static final Set<String> COMPONENTS = Set.of("D", "P", "d", "p");
    private static final Pattern SHAPE =
            Pattern.compile("[0-9]+ [0-9]+ \\w+ [DP] [0-9]+ [0-9.,]+ [YN]\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern NAV_ENDING = Pattern.compile("(_nav\\.dat|\\.[^.]*)$", Pattern.CASE_INSENSITIVE);
    private static final List<String> MEAS_ENDINGS = List.of(".meas", ".MEAS", "_meas.dat", "_MEAS.DAT");

    /** By the receiver's name up to its underscore. A channel in AltBOC has E5a, and the next one E5b. */
    private static final Map<String, Signal> SIGNALS =
            Map.of("L1BC", Signal.E1B, "L1A", Signal.E1A, "E5A", Signal.E5A, "E5B", Signal.E5B, ALTBOC, Signal.E5A);

    private final Map<Tracking, Measurement> known = new HashMap<>();

    /** Reads the file beside a recording, if there is one. The recording can be decoded without it. */
    static Measurements beside(Source source, InputSink sink) {
        Measurements measurements = new Measurements();
        source.fileName().ifPresent(nav -> {
            String stem = NAV_ENDING.matcher(nav).replaceFirst("");
            MEAS_ENDINGS.stream()
                    .map(stem::concat)
                    .takeWhile(name -> !name.equals(nav) && measurements.known.isEmpty())
                    .forEach(name -> measurements.read(name, source, sink));
        });
        return measurements;
    }

    private void read(String name, Source source, InputSink sink) {
        try (InputStream text = source.openCompanion(name).orElse(null)) {
            if (text != null) {
                LineReader.readAll(
                        text, line -> take(line.fields()), (place, cause) -> sink.problem(name + " " + place, cause));
            }
        } catch (IOException e) {
            sink.problem(name, "cannot be read: " + e.getMessage());
        }
    }

    static boolean isMeasurement(List<String> fields) {
        return SHAPE.matcher(String.join(" ", fields)).lookingAt();
    }

    /** False for a line that is neither a measurement nor another of the receiver's. */
    boolean take(List<String> line) {
        List<String> fields = line.get(0).equalsIgnoreCase(PREFIX) ? line.subList(1, line.size()) : line;
        if (fields.size() <= LOCK || !COMPONENTS.contains(fields.get(COMPONENT))) {
            return line.get(0).startsWith("$@");
        }
        Tracking tracking = Tracking.of(fields);
        Measurement earlier = known.get(tracking);
        if (earlier == null || !earlier.isSure()) {
            learn(tracking, fields);
        }
        return true;
    }

    private void learn(Tracking tracking, List<String> fields) {
        String name = fields.get(SIGNAL).toUpperCase(Locale.ROOT).replaceFirst("_.*", "");
        int week = Line.integer("the week", fields.get(WEEK), 0, Integer.MAX_VALUE);
        double tow = Line.decimal("the TOW", fields.get(TOW), 0, GstTime.SECONDS_PER_WEEK);
        Measurement measurement = new Measurement(
                SIGNALS.get(name),
                fields.get(COMPONENT).equalsIgnoreCase("P"),
                GstTime.isGpsWeek(week) ? GstTime.ofGpsWeek(week, tow) : null,
                fields.get(LOCK).equalsIgnoreCase("Y"));
        known.put(tracking, measurement);
        if (name.equals(ALTBOC)) {
            known.merge(
                    new Tracking(tracking.channel() + 1, tracking.prn()),
                    new Measurement(Signal.E5B, measurement.pilot(), measurement.time(), measurement.locked()),
                    (own, derived) -> own.isSure() ? own : derived);
        }
    }

    /** F/NAV is only on E5a, and I/NAV never is. */
    Channel channel(String source, Tracking tracking, boolean fnav) {
        Measurement measurement = known.get(tracking);
        Signal measured = measurement == null || Signal.E5A.equals(measurement.signal()) ? null : measurement.signal();
        return new Channel(
                source,
                Integer.toString(tracking.channel()),
                tracking.satellite(),
                fnav ? Signal.E5A : measured,
                measurement != null && measurement.pilot());
    }

    /** When a channel was first measured; null if never. */
    @Nullable
    GstTime time(Tracking tracking) {
        Measurement measurement = known.get(tracking);
        return measurement == null ? null : measurement.time();
    }

    private record Measurement(
            @Nullable Signal signal,
            boolean pilot,
            @Nullable GstTime time,
            boolean locked) {
        boolean isSure() {
            return locked && time != null;
        }
    }
}
