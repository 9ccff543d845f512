package org.galnav.api;

import java.util.Locale;

/**
 * A signal that carries a navigation message. A plug-in may name signals of its own.
 *
 * @param name lower case, as in {@code e1b}
 */
public record Signal(String name) implements Comparable<Signal> {
    /** E1-B, which carries I/NAV. */
    public static final Signal E1B = new Signal("e1b");

    /** E1-A, of which only the GIOVE message is public. */
    public static final Signal E1A = new Signal("e1a");

    /** E5b-I, which carries I/NAV. */
    public static final Signal E5B = new Signal("e5b");

    /** E5a-I, which carries F/NAV. */
    public static final Signal E5A = new Signal("e5a");

    /** E6-B, which carries C/NAV. */
    public static final Signal E6B = new Signal("e6b");

    /** Takes the name in either letter case. */
    public Signal {
        name = name.toLowerCase(Locale.ROOT);
    }

    @Override
    public int compareTo(Signal other) {
        return name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
