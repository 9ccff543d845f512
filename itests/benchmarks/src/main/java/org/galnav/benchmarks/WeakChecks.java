package org.galnav.benchmarks;

import java.util.SplittableRandom;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.format.Repetition;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.coding.Crc;
import org.galnav.coding.PortableKernel;
import org.galnav.decoder.combining.CombiningSynchroniser;
import org.galnav.decoder.combining.Schedule;
import org.galnav.decoder.reading.PageRules;
import org.galnav.decoder.search.Tools;
import org.galnav.decoder.tracking.PageSynchroniser;

/** The decoder with a CRC that lets wrong pages pass 2<sup>n</sup> times as often, so that rare faults can be counted. */
record WeakChecks(int bitsLost) implements SymbolDecoder {
    @Override
    public Synchroniser open(Framing framing, boolean rescue, Listener listener) {
        return new PageSynchroniser(tools(framing, rescue), sealing(framing, listener));
    }

    @Override
    public Synchroniser openCombining(Framing framing, Repetition repetition, Listener listener) {
        return new CombiningSynchroniser(
                tools(framing, true), new Schedule(framing, repetition), sealing(framing, listener));
    }

    private Tools tools(Framing framing, boolean rescue) {
        Crc crc = new Crc(framing.check());
        PageRules rules = new PageRules(framing, page -> {
            long syndrome = crc.compute(page)
                    ^ page.unsigned(framing.check().offset(), framing.check().width());
            // The page is hashed too, or else the same few errors would always pass.
            long hash = new SplittableRandom(syndrome << Integer.SIZE ^ page.hashCode()).nextLong();
            return syndrome == 0 || hash >>> (Long.SIZE - framing.check().width() + bitsLost) == 0;
        });
        PortableKernel kernel = new PortableKernel();
        return Tools.of(
                framing,
                rules,
                (symbols, offset, units, inverted, bits) ->
                        kernel.decode(framing, symbols, offset, units, inverted, bits),
                rescue);
    }

    /** Gives a false page the CRC that makes the format believe it. */
    private static Listener sealing(Framing framing, Listener listener) {
        Crc crc = new Crc(framing.check());
        return new Listener() {
            @Override
            public void page(Bits bits, boolean valid, SymbolOrigin origin) {
                Bits sealed = valid ? crc.sealed(bits) : bits;
                listener.page(bits.inferred().map(sealed::withInferred).orElse(sealed), valid, origin);
            }

            @Override
            public void sync(SyncEvent event) {
                listener.sync(event);
            }
        };
    }
}
