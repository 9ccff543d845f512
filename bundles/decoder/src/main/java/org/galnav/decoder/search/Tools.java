package org.galnav.decoder.search;

import org.galnav.api.format.Framing;
import org.galnav.decoder.reading.Judge;
import org.galnav.decoder.reading.ListDecoder;
import org.galnav.decoder.reading.PageReader;
import org.galnav.decoder.reading.PageRules;
import org.galnav.decoder.reading.PageTrellis;
import org.galnav.decoder.reading.UnitDecoder;
import org.galnav.decoder.stream.SymbolWindow;
import org.galnav.decoder.stream.SyncPattern;

/** The parts that work on one stream's symbols. */
public record Tools(
        Framing framing,
        SymbolWindow window,
        SyncPattern sync,
        ParityScanner scanner,
        PageRules rules,
        PageReader reader,
        ListDecoder list,
        Judge judge) {
    public static Tools of(Framing framing, PageRules rules, UnitDecoder decoder, boolean rescue) {
        SymbolWindow window = new SymbolWindow(Rivals.reach(framing) + ParityScanner.OVERREACH);
        SyncPattern sync = new SyncPattern(framing, window);
        ListDecoder list = new ListDecoder(new PageTrellis(framing));
        PageReader reader = new PageReader(framing, window, decoder);
        return new Tools(
                framing,
                window,
                sync,
                new ParityScanner(framing, window),
                rules,
                reader,
                list,
                new Judge(framing, window, sync, rules, rescue ? list : null));
    }
}
