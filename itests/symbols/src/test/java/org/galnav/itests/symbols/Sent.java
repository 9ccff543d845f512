package org.galnav.itests.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;

/** Pages of random content, and their symbols as a tracking loop gives them. */
final class Sent {
    final List<Bits> pages = new ArrayList<>();

    /** The symbols without noise, as 1 and -1. */
    final double[] clean;

    /** The prompt of a loop that is locked: the symbols with noise in I, and noise alone in Q. */
    final double[] i;

    final double[] q;

    Sent(MessageFormat format, int count, long seed) {
        Random random = new Random(seed);
        Framing framing = format.framing();
        DoubleStream.Builder symbols = DoubleStream.builder();
        for (int page = 0; page < count; page++) {
            pages.add(page(format, random));
            Bits coded = new PageEncoder(framing).encode(pages.get(page));
            IntStream.range(0, coded.length()).forEach(at -> symbols.add(1.0 - 2 * coded.unsigned(at, 1)));
        }
        clean = symbols.build().toArray();
        i = DoubleStream.of(clean)
                .map(symbol -> symbol + 0.45 * random.nextGaussian())
                .toArray();
        q = DoubleStream.of(clean).map(symbol -> 0.45 * random.nextGaussian()).toArray();
    }

    /** A word or page of a type that is not in use, so that no satellite or time is claimed. */
    private static Bits page(MessageFormat format, Random random) {
        String tail = "000000";
        String binary = format.name().equals("inav")
                ? "00" + "111100" + binary(106, random) + tail + "10" + binary(112, random) + tail
                : "111100" + binary(232, random) + tail;
        return new Crc(format.framing().check()).sealed(Bits.ofBinary(binary));
    }

    private static String binary(int bits, Random random) {
        return random.ints(bits, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
    }

    /** I and Q in turn, rotated by an angle that may drift. */
    double[] pairs(double degrees, double degreesPerSymbol) {
        double[] pairs = new double[2 * i.length];
        for (int n = 0; n < i.length; n++) {
            double angle = Math.toRadians(degrees + n * degreesPerSymbol);
            pairs[2 * n] = i[n] * Math.cos(angle) - q[n] * Math.sin(angle);
            pairs[2 * n + 1] = i[n] * Math.sin(angle) + q[n] * Math.cos(angle);
        }
        return pairs;
    }

    /** How well soft symbols follow those sent, from 0 to 1. The locked prompt has 0.91. */
    double likeness(byte[] symbols) {
        double product = IntStream.range(0, clean.length)
                .mapToDouble(n -> clean[n] * symbols[n])
                .sum();
        double power = IntStream.range(0, clean.length)
                .mapToDouble(n -> symbols[n] * symbols[n])
                .sum();
        return Math.abs(product) / Math.sqrt(power * clean.length);
    }
}
