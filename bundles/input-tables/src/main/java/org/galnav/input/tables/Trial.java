package org.galnav.input.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galnav.api.input.InputSink;

/** Tries each way in which some rows could hold symbols. Only one that gives a valid page counts. */
final class Trial {
    /** Coded symbols change their sign more often than once in so many, even in a page of spare bits. */
    private static final int LONGEST_MEAN_RUN = 50;

    /** Two columns alone are most likely I and Q, so their pair wins unless one of them is far cleaner. */
    private static final double LONE_PAIR_FACTOR = 0.7;

    /** Neighbours in a wider table may have nothing to do with each other, so there the pair must be cleaner. */
    private static final double PAIR_FACTOR = 1.04;

    /** Picks whose signs correlate so much hold the same symbols. */
    private static final double SAME_SYMBOLS = 0.5;

    private final InputSink sink;
    private final float[] values;
    private final int width;
    private final List<Candidate> tried = new ArrayList<>();
    private final List<Candidate> decoded = new ArrayList<>();

    /** Tries the column that the user named, or else everything. */
    Trial(OptionalInt named, InputSink sink, float[] values, int width) {
        this.sink = sink;
        this.values = values;
        this.width = width;
        if (named.isPresent()) {
            tryColumn(named.getAsInt() - 1);
            return;
        }
        int softInARow = 0;
        int signed = 0;
        for (int column = 0; column < width; column++) {
            Candidate plain = tryColumn(column);
            signed += plain.changesSign() ? 1 : 0;
            softInARow = plain.changesSign() && !plain.isHard() ? softInARow + 1 : 0;
            if (softInARow > 1) {
                attempt(new Pick(Pick.Kind.PAIR, column - 1, 0));
            }
        }
        if (width > 1 && signed == width) {
            attempt(new Pick(Pick.Kind.SEQUENCE, 0, 0));
        }
    }

    /** The cleanest pick of the symbols that gave a page: the prompt rather than the early and late, soft rather than hard. */
    Optional<Pick> best() {
        return cleanest().map(Candidate::pick);
    }

    /** The columns, from 1, that gave pages too, and not those of the best pick. */
    List<Integer> rivals() {
        return decoded.stream()
                .filter(other -> other.pick().kind() == Pick.Kind.COLUMN
                        && other.correlation(cleanest().orElseThrow()) < SAME_SYMBOLS)
                .map(other -> other.pick().column() + 1)
                .toList();
    }

    private Optional<Candidate> cleanest() {
        double pairFactor = width == 2 ? LONE_PAIR_FACTOR : PAIR_FACTOR;
        // Which copy of some symbols gives the first page is partly luck, so one page speaks for them all.
        return tried.stream()
                .filter(one -> decoded.stream().anyMatch(proven -> one.correlation(proven) >= SAME_SYMBOLS))
                .min(Comparator.comparing(Candidate::isHard)
                        .thenComparingDouble(
                                one -> one.spread() * (one.pick().kind() == Pick.Kind.PAIR ? pairFactor : 1)));
    }

    private Candidate tryColumn(int column) {
        double[] cells = IntStream.range(0, values.length / width)
                .mapToDouble(row -> values[row * width + column])
                .filter(Double::isFinite)
                .toArray();
        if (DoubleStream.of(cells).allMatch(cell -> cell >= 0)) {
            double mean = DoubleStream.of(cells).average().orElse(0);
            double low = DoubleStream.of(cells)
                    .filter(cell -> cell <= mean)
                    .average()
                    .orElse(0);
            double high =
                    DoubleStream.of(cells).filter(cell -> cell > mean).average().orElse(low);
            attempt(new Pick(Pick.Kind.COLUMN, column, (float) ((low + high) / 2)));
        }
        return attempt(Pick.column(column));
    }

    private Candidate attempt(Pick pick) {
        Candidate candidate = new Candidate(pick, pick.open(width).symbols(values, 0, values.length));
        if (candidate.changesSign()) {
            tried.add(candidate);
            if (sink.givesPage(candidate.symbols)) {
                decoded.add(candidate);
            }
        }
        return candidate;
    }

    private static final class Candidate {
        private final Pick pick;
        private final byte[] symbols;
        private int known;
        private int changes;
        private double sizes;
        private double squares;

        Candidate(Pick pick, byte[] symbols) {
            this.pick = pick;
            this.symbols = symbols;
            int previous = 0;
            for (byte symbol : symbols) {
                if (symbol != 0) {
                    known++;
                    changes += symbol * previous < 0 ? 1 : 0;
                    sizes += Math.abs(symbol);
                    squares += symbol * symbol;
                    previous = symbol;
                }
            }
        }

        Pick pick() {
            return pick;
        }

        boolean changesSign() {
            return changes * LONGEST_MEAN_RUN > known;
        }

        /** The share of the power that is in the variation of the sizes: 0 without noise, 0.36 for noise alone. */
        double spread() {
            return 1 - sizes * sizes / (known * squares);
        }

        boolean isHard() {
            return sizes * sizes == known * squares;
        }

        double correlation(Candidate other) {
            int count = Math.min(symbols.length, other.symbols.length);
            int sum = IntStream.range(0, count)
                    .map(i -> Integer.signum(symbols[i] * other.symbols[i]))
                    .sum();
            return Math.abs(sum) / (double) Math.min(known, other.known);
        }
    }
}
