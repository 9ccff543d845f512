package org.galnav.input.symbols;

import java.nio.ByteBuffer;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.SymbolScale;
import org.galnav.api.page.Channel;

/** Reads 0 and 1 from text without ever holding a line, since one line may be the whole file. */
final class TextSymbolsReader implements InputReader {
    /** A line before the first symbols is a title if anything else stands in so many of its first characters. */
    static final int TITLE_PROBE = 32;

    private final Channel channel;
    private final InputSink sink;
    private final byte[] symbols = new byte[BareSymbols.BLOCK];
    private int count;
    private long line = 1;
    private long lastDamagedLine;
    private byte previous = '\n';
    private boolean started;
    private boolean skipping;

    TextSymbolsReader(Channel channel, InputSink sink) {
        this.channel = channel;
        this.sink = sink;
    }

    static boolean isSymbol(int character) {
        return character == '0' || character == '1';
    }

    /** Bytes beyond ASCII are here for no-break spaces and byte-order marks. */
    static boolean isSeparator(int character) {
        return character < 0 || " \t\r\n,;|\"[]\u001A".indexOf(character) >= 0;
    }

    private static boolean isLineEnd(int character) {
        return character == '\n' || character == '\r';
    }

    @Override
    public void read(ByteBuffer data, boolean last) {
        while (data.hasRemaining()) {
            if (isLineEnd(previous) && !beginLine(data, last)) {
                break;
            }
            take(data.get());
        }
        flush();
    }

    /** Decides whether a line is a title or a comment; false if that takes more bytes. */
    private boolean beginLine(ByteBuffer data, boolean last) {
        skipping = data.get(data.position()) == '#';
        for (int i = 0; !started && !skipping && i < TITLE_PROBE; i++) {
            if (i == data.remaining()) {
                return last;
            }
            byte character = data.get(data.position() + i);
            if (isLineEnd(character)) {
                break;
            }
            skipping = !isSymbol(character) && !isSeparator(character);
        }
        if (skipping) {
            sink.skipped("title or comment line", 1);
        }
        return true;
    }

    private void take(byte character) {
        if (isSymbol(character) && !skipping) {
            add(SymbolScale.AMPLITUDE * (1 - 2 * (character - '0')));
        } else if (character == '\r' || (character == '\n' && previous != '\r')) {
            line++;
        } else if (!skipping && !isSeparator(character)) {
            add(0);
            if (lastDamagedLine != line) {
                lastDamagedLine = line;
                sink.problem("line " + line, "'" + (char) character + "' is not 0 or 1; taken as an unknown symbol");
            }
        }
        previous = character;
    }

    private void add(int symbol) {
        started = true;
        symbols[count++] = (byte) symbol;
        if (count == symbols.length) {
            flush();
        }
    }

    private void flush() {
        if (count > 0) {
            sink.symbols(channel, symbols, 0, count);
            count = 0;
        }
    }
}
