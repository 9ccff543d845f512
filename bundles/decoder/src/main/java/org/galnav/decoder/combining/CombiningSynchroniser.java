package org.galnav.decoder.combining;

import java.util.List;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.decoder.search.Tools;
import org.galnav.decoder.tracking.PageSynchroniser;

/** A synchroniser whose pages go through a {@link Combiner}. */
public final class CombiningSynchroniser implements SymbolDecoder.Synchroniser {
    private final Combiner combiner;
    private final PageSynchroniser pages;

    public CombiningSynchroniser(Tools tools, Schedule schedule, SymbolDecoder.Listener listener) {
        this.combiner = new Combiner(tools, schedule, listener);
        this.pages = new PageSynchroniser(tools, combiner);
    }

    @Override
    public void feed(byte[] symbols, int offset, int count) {
        pages.feed(symbols, offset, count);
    }

    @Override
    public void finish() {
        pages.finish();
    }

    @Override
    public void combineWith(List<SymbolDecoder.Synchroniser> others) {
        combiner.combineWith(others.stream()
                .filter(CombiningSynchroniser.class::isInstance)
                .map(other -> ((CombiningSynchroniser) other).combiner)
                .toList());
    }
}
