package org.galnav.decoder.combining;

import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.decoder.reading.ListDecoder;
import org.galnav.decoder.reading.PageRules;
import org.galnav.decoder.reading.PageTrellis;
import org.galnav.decoder.search.Tools;
import org.galnav.decoder.stream.Place;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a synchroniser and its listener, and gives each failed page a second chance. The page's word is taken
 * from its repeats, and the rest, the CRC always, is decoded from its own symbols. It is valid only if that CRC passes.
 */
public final class Combiner implements SymbolDecoder.Listener {
    /** The paths that are tried, times the odds against their word, stay below this. It bounds the wrong words. */
    private static final double RISK = 0.1;

    /** The paths for a word that no valid page has held yet, and on which a record may wait. */
    private static final int FIRST_PATHS = 64;

    /** For so many pages after one that plain decoding lost, a CRC alone does not vouch for a new word. */
    private static final int WARY_PAGES = 16;

    /** The odds that a page's own symbols may then give against it. */
    private static final double PAGE_DOUBT = 1e5;

    /** The same, times the chance that its word is wrong, if the word will come again and so can wait. */
    private static final double WORD_DOUBT = 15;

    private final Schedule schedule;
    private final PageTrellis trellis;
    private final PageRules rules;
    private final SymbolDecoder.Listener listener;
    private final ListDecoder list;
    private final History history;
    private final Ear ear;
    private final Recall recall;
    private List<History> otherSignals = List.of();
    private int wary;

    public Combiner(Tools tools, Schedule schedule, SymbolDecoder.Listener listener) {
        this.schedule = schedule;
        this.trellis = schedule.trellis();
        this.rules = tools.rules();
        this.listener = listener;
        this.list = tools.list();
        this.history = new History(tools.framing(), schedule);
        this.ear = new Ear(tools.framing(), schedule, tools.window());
        this.recall = new Recall(trellis, list);
    }

    /** From now on, uses the repeats that others have heard as well. */
    public void combineWith(List<Combiner> others) {
        otherSignals = others.stream().map(other -> other.history).toList();
    }

    @Override
    public void page(Bits bits, boolean valid, SymbolOrigin origin) {
        Heard page = history.add(origin.index());
        wary = valid && !origin.rescued() ? Math.max(0, wary - 1) : WARY_PAGES;
        Bits found = valid && (wary == 0 || isNoNews(bits, origin))
                ? bits
                : weigh(page, new Place(origin.index(), origin.inverted()), valid ? bits : null);
        if (found == null) {
            listener.page(bits, false, new SymbolOrigin(origin.index(), origin.inverted(), false));
            return;
        }
        page.passed(found);
        listener.page(
                found,
                true,
                found.inferred().isEmpty() ? origin : new SymbolOrigin(origin.index(), origin.inverted(), true));
    }

    @Override
    public void sync(SyncEvent event) {
        if (event.kind() == SyncEvent.Kind.LOCK || event.kind() == SyncEvent.Kind.SLIP) {
            history.mayHaveGap();
        }
        listener.sync(event);
    }

    /** Whether a page that passed alone holds the same word as last time, or needed no list for one that will not come again. */
    private boolean isNoNews(Bits bits, SymbolOrigin origin) {
        Word word = schedule.wordIn(bits);
        if (word != null && !schedule.comesAgain(word) && !origin.rescued()) {
            return true;
        }
        if (word == null || word.bits() == 0) {
            return false;
        }
        Bits last = history.lastIfValid(word);
        return last != null && word.withTime(last, 0).equals(word.withTime(bits, 0));
    }

    /** The valid page at a place, if any. {@code alone} is what passed there without help. */
    private @Nullable Bits weigh(Heard page, Place place, @Nullable Bits alone) {
        List<Known> habits = ear.hear(history, place);
        Word word = page.clock.knowsSlots() ? page.word() : null;
        Recall.Guess guess = word == null || word.bits() == 0 || page.timeDoubt(word) > RISK
                ? null
                : recall.guess(word, history.repeats(word, otherSignals), RISK / FIRST_PATHS);
        if (word == null || guess == null || guess.doubt() > 1) {
            return alone != null && (!ear.isSteady(place) || isCredible(page, alone)) ? alone : null;
        }
        Bits bits = guess.word().slice(0, word.bits());
        if (alone != null && alone.slice(0, word.bits()).equals(bits)) {
            return alone;
        }
        int most = guess.heardBefore() ? ListDecoder.PATHS : FIRST_PATHS;
        return complete(page, bits, habits, (int) Math.min(most, RISK / (guess.doubt() + page.timeDoubt(word))));
    }

    /** A CRC is passed by chance as often however hopeless the symbols are, so they must make the page likely enough. */
    private boolean isCredible(Heard page, Bits alone) {
        Word word = schedule.wordIn(alone);
        double doubt = recall.doubtAlone(page, alone, alone.length());
        if (doubt <= WORD_DOUBT || doubt > PAGE_DOUBT) {
            return doubt <= WORD_DOUBT;
        }
        if (word == null || !schedule.comesAgain(word)) {
            return true;
        }
        double wordDoubt = recall.doubtAlone(page, alone, word.bits());
        return doubt * wordDoubt / (1 + wordDoubt) <= WORD_DOUBT;
    }

    private @Nullable Bits complete(Heard page, Bits word, List<Known> habits, int paths) {
        byte[] known = trellis.fixedBits();
        habits.forEach(habit -> habit.hold(known));
        for (int bit = 0; bit < word.length(); bit++) {
            known[bit] = (byte) word.unsigned(bit, 1);
        }
        Bits whole =
                paths == 0 ? null : list.decode(Recall.widened(page.soft), known, known.length, paths, rules::allow);
        if (whole == null) {
            return null;
        }
        byte[] fixed = trellis.fixedBits();
        Bits.Builder inferred = Bits.builder(known.length);
        for (int bit = 0; bit < known.length; bit++) {
            inferred.put(bit, 1, known[bit] == fixed[bit] ? 0 : 1);
        }
        return whole.withInferred(inferred.build());
    }
}
