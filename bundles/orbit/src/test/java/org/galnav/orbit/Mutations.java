package org.galnav.orbit;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded damage to a text, for fuzzing. {@code -Dgalnav.fuzz.rounds=N} makes the run N times as long. */
public final class Mutations {
    private static final String[] JUNK = {
        "", " ", "\n", "-", "9", "0", ".", "E", ">", "*", "NaN", "1e99", "\u0000", "é", "99999999999"
    };

    private Mutations() {}

    public static Stream<InputStream> of(String text) {
        return IntStream.range(0, 300 * Integer.getInteger("galnav.fuzz.rounds", 1))
                .mapToObj(seed -> bytes(mutate(text, new SplittableRandom(seed))));
    }

    public static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String mutate(String text, SplittableRandom random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(6); edits > 0 && !changed.isEmpty(); edits--) {
            int at = random.nextInt(changed.length());
            String junk = JUNK[random.nextInt(JUNK.length)];
            int other = random.nextInt(text.length());
            switch (random.nextInt(10)) {
                case 0 -> changed.delete(at, at + random.nextInt(300));
                case 1 -> changed.insert(at, text, other, Math.min(text.length(), other + random.nextInt(300)));
                case 2 -> changed.insert(at, junk);
                case 3, 4, 5 -> changed.setCharAt(at, (char) ('0' + random.nextInt(10)));
                default -> changed.replace(at, at + junk.length(), junk);
            }
        }
        return changed.toString();
    }
}
