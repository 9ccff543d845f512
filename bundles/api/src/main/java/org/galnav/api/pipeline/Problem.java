package org.galnav.api.pipeline;

/**
 * Something wrong with a source.
 *
 * @param source its name
 * @param place such as {@code line 12}, {@code byte 4096} or {@code channel 3}
 * @param cause what is wrong, and what to do if anything can be done
 */
public record Problem(String source, String place, String cause) {
    @Override
    public String toString() {
        return source + ": " + place + ": " + cause;
    }
}
