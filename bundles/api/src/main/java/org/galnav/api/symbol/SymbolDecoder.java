package org.galnav.api.symbol;

import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.format.Repetition;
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

    /**
     * Starts on a stream with list decoding, and completes pages that still fail from their repeats.
     *
     * @throws IllegalArgumentException if the repetition does not fit the framing
     */
    default Synchroniser openCombining(Framing framing, Repetition repetition, Listener listener) {
        return open(framing, true, listener);
    }

    /** The decoding of one stream, for one thread at a time. */
    @ProviderType
    interface Synchroniser {
        /** Takes the next symbols and reports the pages that they complete. The size of the blocks changes nothing. */
        void feed(byte[] symbols, int offset, int count);

        /** Reports what is still held, since the stream has ended. */
        void finish();

        /**
         * If it combines, uses the repeats that others have heard too, in place of any named before. They follow the same
         * satellite's other signals with the same repetition, and are never fed while this one is.
         */
        default void combineWith(List<Synchroniser> others) {}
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
