package org.galnav.console.traffic;

import java.util.Objects;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.jspecify.annotations.Nullable;

/**
 * Five minutes of one satellite.
 *
 * @param cn0Dbhz the strongest on E1
 */
public record Stretch(
        GstTime from, long valid, long lost, @Nullable Double cn0Dbhz) {
    Stretch plus(Stretch more) {
        Double strongest = Stream.of(cn0Dbhz, more.cn0Dbhz)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
        return new Stretch(from, valid + more.valid, lost + more.lost, strongest);
    }
}
