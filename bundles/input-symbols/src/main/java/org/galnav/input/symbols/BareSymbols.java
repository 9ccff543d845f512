package org.galnav.input.symbols;

import java.util.Arrays;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;

/** What the inputs of bare symbols share. */
final class BareSymbols {
    /** How many symbols a reader converts before it hands them on. */
    static final int BLOCK = 1 << 16;

    static final String UNRECOGNISED = "its kind was not recognised";

    static final String TRACK_FIRST = "raw I/Q samples must be tracked by a software receiver first";

    private static final int SAMPLE_BYTES = 4096;

    private BareSymbols() {}

    /** Enough of a head for statistics. It starts after the constant that a receiver gives before it locks. */
    static byte[] sample(byte[] head) {
        int period = Math.min(Long.BYTES, head.length);
        int change = Arrays.mismatch(head, 0, head.length - period, head, period, head.length);
        int start = change <= 0 ? 0 : (change / period + 1) * period;
        return Arrays.copyOfRange(head, start, Math.min(head.length, start + SAMPLE_BYTES));
    }

    static Channel channel(Source source) {
        return Channel.unidentified(source.name(), source.fileName().orElse("0"));
    }

    /** A refusal that rests on statistics, so that an input that knows better wins and the user can overrule it. */
    static Recognition doubted(Recognition.Confidence confidence, String what, String input) {
        return new Recognition(
                confidence,
                UNRECOGNISED + "; it may hold " + what + "; " + TRACK_FIRST
                        + "; if it holds one value a symbol, pass --input " + input);
    }

    /** Bare symbols have no signature, so a file that gives no page is more likely something else. */
    static String adviceAfterTrying(String number) {
        return UNRECOGNISED + ", so it was tried as soft symbols, " + number
                + " each; 'galnav formats' lists what is read, and " + TRACK_FIRST;
    }
}
