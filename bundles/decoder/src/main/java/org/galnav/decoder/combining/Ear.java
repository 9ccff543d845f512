package org.galnav.decoder.combining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.format.Framing;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;

/**
 * Turns a page's symbols into log-likelihood ratios. That takes the page's own signal level, which is measured on the
 * symbols that are known: its sync patterns, its mark, and the fields that keep to their habits.
 */
final class Ear {
    /** The signal's share of the symbols' rms amplitude is taken to be at most this, which is an Eb/N0 of 6 dB. */
    private static final double MAX_SHARE = 0.9;

    /** As how many known symbols the level of earlier pages counts in this page's, and how many renew it. */
    private static final double PRIOR_SYMBOLS = 40;

    private static final double MEMORY_SYMBOLS = 200;

    /** Symbols whose mean size is this near their rms are hard decisions. */
    private static final double HARD = 0.97;

    /** The parts of a page whose levels are compared. */
    private static final int PARTS = 8;

    private final Framing framing;
    private final Schedule schedule;
    private final SymbolWindow window;

    /** By a field's place among a slot's habits and the number of its values, which tell the signals' fields apart. */
    private final Map<List<Integer>, Habit> habits = new HashMap<>();

    private double usualShare = 0.6;

    Ear(Framing framing, Schedule schedule, SymbolWindow window) {
        this.framing = framing;
        this.schedule = schedule;
        this.window = window;
    }

    /** Fills in the symbols of the latest page, sets the clock by it, and returns the habits that it seems to keep. */
    List<Known> hear(History history, Place place) {
        Heard page = history.get(0);
        int[] symbols = schedule.trellis().symbols(window, place);
        double rms = rms(symbols);
        int correlation = syncCorrelation(place);
        int known = framing.unitsPerPage() * framing.sync().length();
        weigh(page, symbols, rms, share(correlation / rms, known, PRIOR_SYMBOLS));
        page.markFits = new float[schedule.words().size()];
        for (Word word : schedule.words()) {
            page.markFits[word.number] = word.mark.fit(page.soft);
        }
        history.updateClock();
        Schedule.Slot slot = page.clock.knowsSlots() ? page.slot() : null;
        List<Known> kept = slot == null ? List.of() : habits(slot, page.soft);
        List<Known> measured = new ArrayList<>(kept);
        Word word = page.likeliest(slot);
        if (word != null) {
            measured.add(word.mark);
        }
        for (Known part : measured) {
            correlation += part.correlation(symbols);
            known += part.count();
        }
        weigh(page, symbols, rms, share(correlation / rms, known, PRIOR_SYMBOLS));
        usualShare = share(correlation / rms, known, MEMORY_SYMBOLS);
        return kept;
    }

    /** Whether a page has one level. If a fade or a step of the gain falls within it, its likelihoods mean little. */
    boolean isSteady(Place place) {
        int part = framing.pageSymbols() / PARTS;
        int[] symbols = new int[part];
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        for (int i = 0; i < PARTS; i++) {
            int from = window.offset(place.start()) + i * part;
            Arrays.setAll(symbols, symbol -> window.array()[from + symbol]);
            levels.accept(rms(symbols));
        }
        return levels.getMax() <= 2 * levels.getMin();
    }

    private double share(double correlation, int known, double priorSymbols) {
        return Math.max(0, Math.min(MAX_SHARE, (correlation + priorSymbols * usualShare) / (known + priorSymbols)));
    }

    private static void weigh(Heard page, int[] symbols, double rms, double share) {
        double noise = 1 - share * share;
        int size = 0;
        for (int symbol : symbols) {
            size += Math.abs(symbol);
        }
        // Hard decisions are less sure than soft symbols of their size.
        double nats = size > HARD * rms * symbols.length ? Math.log((1 + share) / (1 - share)) : 2 * share / noise;
        page.soft = Soft.of(symbols, nats / rms);
        page.snr = share * share / noise;
    }

    private List<Known> habits(Schedule.Slot slot, byte[] soft) {
        List<Known> kept = new ArrayList<>();
        for (int field = 0; field < slot.habits().size(); field++) {
            List<Known> values = slot.habits().get(field);
            habits.computeIfAbsent(List.of(field, values.size()), first -> new Habit(values.size()))
                    .kept(values, soft)
                    .ifPresent(kept::add);
        }
        return kept;
    }

    private int syncCorrelation(Place place) {
        int sum = 0;
        for (int unit = 0; unit < framing.pageSymbols(); unit += framing.unitSymbols()) {
            for (int i = 0; i < framing.sync().length(); i++) {
                int symbol = window.array()[window.offset(place.start()) + unit + i];
                sum += framing.sync().get(i) ? -symbol : symbol;
            }
        }
        return place.sign() * sum;
    }

    private static double rms(int[] symbols) {
        int energy = 1;
        for (int symbol : symbols) {
            energy += symbol * symbol;
        }
        return Math.sqrt(energy / (double) symbols.length);
    }
}
