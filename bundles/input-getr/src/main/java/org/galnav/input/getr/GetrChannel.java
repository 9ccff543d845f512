package org.galnav.input.getr;

import java.util.HexFormat;
import org.galnav.api.Bits;
import org.galnav.api.Signal;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.page.Channel;
import org.galnav.api.page.ReceiverPage;

/** One channel while it follows one signal: its symbols, kept in step across damaged lines, and its logged pages. */
final class GetrChannel {
    private static final byte AMPLITUDE = 32;
    private static final int SYMBOLS_PER_DIGIT = 4;

    /** A count that asks for more unknown symbols than this is itself the damage. */
    private static final int MAX_MISSING = 4096;

    private final Tracking tracking;
    private final Channel channel;
    private final LoggedPages loggedPages;
    private final InputSink sink;
    private long symbolsBefore;
    private int usualCount = -1;

    /** The symbols of a channel are counted on from those of the signal that it followed before. */
    GetrChannel(Tracking tracking, Channel channel, LoggedPages loggedPages, long symbolsBefore, InputSink sink) {
        this.tracking = tracking;
        this.channel = channel;
        this.loggedPages = loggedPages;
        this.symbolsBefore = symbolsBefore;
        this.sink = sink;
    }

    boolean follows(Tracking other, boolean fnav) {
        return tracking.equals(other) && fnav == Signal.E5A.equals(channel.signal());
    }

    long symbolsBefore() {
        return symbolsBefore;
    }

    void symbols(String countField, String hex, Line line) {
        int count = count(countField, hex, line);
        byte[] symbols = new byte[Math.max(count, hex.length() * SYMBOLS_PER_DIGIT)];
        int unreadable = 0;
        for (int i = 0; i < hex.length(); i++) {
            if (HexFormat.isHexDigit(hex.charAt(i))) {
                spread(HexFormat.fromHexDigit(hex.charAt(i)), symbols, i * SYMBOLS_PER_DIGIT);
            } else {
                unreadable++;
            }
        }
        if (unreadable > 0) {
            sink.problem(
                    line.place(), unreadable + " characters are not hexadecimal; their symbols are taken as unknown");
        }
        if (count > 0) {
            loggedPages.discard();
            symbolsBefore += count;
            sink.symbols(channel, symbols, 0, count);
        }
    }

    private static void spread(int digit, byte[] symbols, int at) {
        for (int i = 0; i < SYMBOLS_PER_DIGIT; i++) {
            int bit = digit >> (SYMBOLS_PER_DIGIT - 1 - i) & 1;
            symbols[at + i] = (byte) (AMPLITUDE * (1 - 2 * bit));
        }
    }

    /** Where count and digits disagree, the channel's earlier lines tell which is right. */
    private int count(String field, String hex, Line line) {
        int stated = Line.wholeNumber(field).orElse(-1);
        if (stated >= 0 && digits(stated) == hex.length()) {
            usualCount = stated;
            return stated;
        }
        int present = hex.length() * SYMBOLS_PER_DIGIT;
        int count = present;
        if (usualCount > 0 && digits(usualCount) == hex.length()) {
            count = usualCount;
        } else if (stated > present && stated - present <= MAX_MISSING) {
            count = stated;
        }
        String cause = Line.unexpected("the symbol count", field, "that of its " + hex.length() + " digits")
                .getMessage();
        sink.problem(
                line.place(), cause + (count > present ? "; " + (count - present) + " symbols taken as unknown" : ""));
        return count;
    }

    private static int digits(int symbols) {
        return (symbols + SYMBOLS_PER_DIGIT - 1) / SYMBOLS_PER_DIGIT;
    }

    void page(Bits bits, boolean valid, double secondsOfWeek, Line line) {
        ReceiverPage page = new ReceiverPage(channel, bits, valid, secondsOfWeek, symbolsBefore, line.number());
        sink.receiverPage(page);
        loggedPages.add(page);
    }

    void end() {
        loggedPages.end();
    }
}
