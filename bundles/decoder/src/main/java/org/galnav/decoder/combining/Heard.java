package org.galnav.decoder.combining;

import java.util.List;
import org.galnav.api.Bits;
import org.jspecify.annotations.Nullable;

/** One page as it was heard: its bits once it is valid, and otherwise its soft symbols. */
final class Heard {
    private static final byte[] NO_SYMBOLS = {};
    private static final float[] NO_FITS = {};

    final Clock clock;

    /** Its start by the count of pages, s. The {@link #clock} tells which time of week that is. */
    final long counted;

    @Nullable
    Bits bits;

    byte[] soft = NO_SYMBOLS;

    /** The square of the signal's amplitude over the noise's variance. */
    double snr;

    /** How well the symbols fit the mark of each of the schedule's words, nats. */
    float[] markFits = NO_FITS;

    private @Nullable Word marked;

    Heard(Clock clock, long counted) {
        this.clock = clock;
        this.counted = counted;
    }

    void passed(Bits page) {
        bits = page;
        soft = NO_SYMBOLS;
        markFits = NO_FITS;
    }

    /** The word that it holds: surely if it is valid, and otherwise by the clock. */
    @Nullable
    Word word() {
        if (bits == null) {
            return likeliest(slot());
        }
        if (marked == null) {
            marked = clock.schedule().wordIn(bits);
        }
        return marked;
    }

    Schedule.@Nullable Slot slot() {
        return clock.schedule().slot(second());
    }

    /** Its time of week, as far as the clock knows it. */
    int second() {
        return clock.second(counted);
    }

    /** The odds against the time in its word. */
    double timeDoubt(Word word) {
        return word.timed() && bits == null ? clock.doubt() : 0;
    }

    @Nullable
    Word likeliest(Schedule.@Nullable Slot slot) {
        Word best = null;
        for (Word word : slot == null ? List.<Word>of() : slot.words()) {
            best = best == null || markFit(word) > markFit(best) ? word : best;
        }
        return best;
    }

    double markFit(Word word) {
        if (bits == null) {
            return markFits[word.number];
        }
        return word.content.mark().matches(bits) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
