package org.galnav.itests.decoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.itests.decoding.Decoded.Found;

/** A stream of pages that a test damages, with the truth about what was sent and what is still intact. */
final class Transmission {
    static final int AMPLITUDE = 32;

    /** A symbol, and its index before any damage; -1 if it is foreign. */
    private record Symbol(int value, int source, boolean flipped) {}

    final Framing framing;
    final List<Bits> pages;
    private final List<Symbol> symbols = new ArrayList<>();

    Transmission(Framing framing, List<Bits> pages) {
        this.framing = framing;
        this.pages = pages;
        for (Bits page : pages) {
            for (byte value : Framings.symbols(framing, page, AMPLITUDE)) {
                symbols.add(new Symbol(value, symbols.size(), false));
            }
        }
    }

    static Transmission random(Framing framing, int pages, Random random) {
        return new Transmission(
                framing,
                Stream.generate(() -> Framings.randomPage(framing, random))
                        .limit(pages)
                        .toList());
    }

    int length() {
        return symbols.size();
    }

    Transmission lose(int at, int count) {
        symbols.subList(at, Math.min(at + count, symbols.size())).clear();
        return this;
    }

    Transmission insert(int at, int count, Random random) {
        symbols.addAll(at, Stream.generate(() -> foreign(random)).limit(count).toList());
        return this;
    }

    Transmission overwrite(int at, int count, Random random) {
        return lose(at, count).insert(at, count, random);
    }

    Transmission flipFrom(int at) {
        return flip(at, symbols.size() - at);
    }

    Transmission flip(int at, int count) {
        symbols.subList(at, at + count).replaceAll(symbol -> new Symbol(-symbol.value, symbol.source, !symbol.flipped));
        return this;
    }

    private static Symbol foreign(Random random) {
        return new Symbol(random.nextBoolean() ? AMPLITUDE : -AMPLITUDE, -1, false);
    }

    byte[] symbols() {
        return noisy(Double.POSITIVE_INFINITY, new Random(0));
    }

    byte[] noisy(double ebN0Db, Random random) {
        double sigma = AMPLITUDE * Math.pow(10, -ebN0Db / 20);
        byte[] values = new byte[symbols.size()];
        for (int i = 0; i < values.length; i++) {
            long value = Math.round(symbols.get(i).value + sigma * random.nextGaussian());
            values[i] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, value));
        }
        return values;
    }

    /** The pages whose coded symbols are all there, each where it belongs and in one polarity. */
    List<Found> intactPages() {
        int syncLength = framing.sync().length();
        List<Found> intact = new ArrayList<>();
        for (int at = 0; at + framing.pageSymbols() - syncLength <= symbols.size(); at++) {
            Symbol first = symbols.get(at);
            boolean whole = first.source % framing.pageSymbols() == syncLength;
            for (int i = syncLength; whole && i < framing.pageSymbols(); i++) {
                Symbol symbol = symbols.get(at - syncLength + i);
                whole = i % framing.unitSymbols() < syncLength
                        || symbol.source == first.source - syncLength + i && symbol.flipped == first.flipped;
            }
            if (whole) {
                intact.add(new Found(at - syncLength, first.flipped, pages.get(first.source / framing.pageSymbols())));
            }
        }
        return intact;
    }
}
