package org.galnav.api.symbol;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Finds and decodes the pages of any framing in a stream of symbols. */
@ProviderType
public interface SymbolDecoder {
    /**
     * Starts on a stream.
     *
     * @param rescue whether pages that fail plain Viterbi decoding go through list decoding, if their CRC is long enough
     */
    Synchroniser open(Framing framing, boolean rescue, Listener listener);

    /** The decoding of one stream, for one thread at a time. */
    @ProviderType
    interface Synchroniser {
        /** Takes the next symbols and reports the pages that they complete. The size of the blocks changes nothing. */
        void feed(byte[] symbols, int offset, int count);

        /** Reports what is still held, since the stream has ended. */
        void finish();
    }

    /** Gets pages and events in the order of the stream, on the thread that feeds it. */
    @ConsumerType
    interface Listener {
        /** A page with its tails. One that is not {@code valid} is the best guess at a place where a page must be. */
        void page(Bits bits, boolean valid, SymbolOrigin origin);

        /** A change in synchronisation. It comes before the first page that it concerns. */
        void sync(SyncEvent event);
    }
}
