package org.galnav.input.symbols;

import java.util.Arrays;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;

/** What the inputs of bare symbols share. */
final class BareSymbols {
    /** The size of a symbol that is as sure as most, which leaves room for those that noise has made larger. */
    static final byte AMPLITUDE = 32;

    /** How many symbols a reader converts before it hands them on. */
    static final int BLOCK = 1 << 16;

    static final String ONE_VALUE_A_SYMBOL =
            "galnav needs one value a symbol, as a receiver's tracking loop gives them;"
                    + " I/Q samples must go through a software receiver such as GNSS-SDR first";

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
                "this looks like " + what + "; " + ONE_VALUE_A_SYMBOL + "; if it does hold symbols, pass --input "
                        + input);
    }
}
