package org.galnav.osnma.message;

import java.util.List;
import org.galnav.api.Bits;
import org.jspecify.annotations.Nullable;

/** The kinds of tag: which bits of which I/NAV words each covers, and how much later its key is sent. */
public enum Adkd {
    EPHEMERIS(0, 1),
    TIMING(4, 1),
    SLOW_EPHEMERIS(12, 11);

    private static final List<Part> EPHEMERIS_PARTS = List.of(
            new Part(1, 6, 120), new Part(2, 6, 120), new Part(3, 6, 122), new Part(4, 6, 120), new Part(5, 6, 67));
    private static final List<Part> TIMING_PARTS = List.of(new Part(6, 6, 99), new Part(10, 86, 42));

    private final int number;
    private final int keyDelay;

    Adkd(int number, int keyDelay) {
        this.number = number;
        this.keyDelay = keyDelay;
    }

    /** Null for a reserved number. */
    public static @Nullable Adkd of(int number) {
        return switch (number) {
            case 0 -> EPHEMERIS;
            case 4 -> TIMING;
            case 12 -> SLOW_EPHEMERIS;
            default -> null;
        };
    }

    public int number() {
        return number;
    }

    /** Sub-frames from a tag to its key. */
    public int keyDelay() {
        return keyDelay;
    }

    public List<Part> parts() {
        return this == TIMING ? TIMING_PARTS : EPHEMERIS_PARTS;
    }

    /** The covered bits, from a word for each of the {@link #parts()}. */
    public Bits join(List<Bits> words) {
        Bits.Builder data = zeros();
        int at = 0;
        for (int i = 0; i < words.size(); i++) {
            Part part = parts().get(i);
            data.put(at, words.get(i).slice(part.offset(), part.length()));
            at += part.length();
        }
        return data.build();
    }

    /** What a dummy tag covers. */
    public Bits dummyData() {
        return zeros().build();
    }

    private Bits.Builder zeros() {
        int length = 0;
        for (Part part : parts()) {
            length += part.length();
        }
        return Bits.builder(length);
    }

    /** Some bits of the 128 of a word. */
    public record Part(int word, int offset, int length) {}
}
