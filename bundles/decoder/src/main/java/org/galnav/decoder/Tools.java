package org.galnav.decoder;

import org.galnav.api.format.Framing;

/** The parts that work on one stream's symbols. */
record Tools(
        Framing framing,
        SymbolWindow window,
        SyncPattern sync,
        ParityScanner scanner,
        PageRules rules,
        PageReader reader,
        Judge judge) {
    static Tools of(Framing framing, UnitDecoder decoder, boolean rescue) {
        SymbolWindow window = new SymbolWindow(Rivals.reach(framing) + ParityScanner.OVERREACH);
        SyncPattern sync = new SyncPattern(framing, window);
        PageRules rules = new PageRules(framing);
        PageReader reader = new PageReader(framing, window, decoder);
        return new Tools(
                framing,
                window,
                sync,
                new ParityScanner(framing, window),
                rules,
                reader,
                new Judge(framing, window, sync, rules, rescue));
    }
}
