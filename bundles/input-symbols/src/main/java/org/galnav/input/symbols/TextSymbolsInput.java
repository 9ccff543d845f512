package org.galnav.input.symbols;

import java.util.Optional;
import java.util.stream.Collectors;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code bits} input: hard symbols as the characters 0 and 1. */
@Component
public final class TextSymbolsInput implements Input {
    private static final int FEWEST_SYMBOLS = 16;
    private static final int SYMBOLS_BEYOND_DOUBT = 150;
    private static final int SYMBOLS_PER_FAULT = 100;
    private static final int CHARACTERS_JUDGED = 2048;

    @Override
    public String name() {
        return "bits";
    }

    @Override
    public String description() {
        return "hard symbols as text of 0 and 1";
    }

    @Override
    public Recognition recognise(byte[] head) {
        String text = Line.inHead(head).stream()
                .map(Line::text)
                .dropWhile(line ->
                        !line.chars().limit(TextSymbolsReader.TITLE_PROBE).allMatch(TextSymbolsInput::fits))
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.joining());
        text = text.substring(0, Math.min(text.length(), CHARACTERS_JUDGED));
        long symbols = text.chars().filter(TextSymbolsReader::isSymbol).count();
        long faults = text.chars().filter(c -> !fits(c)).count();
        if (symbols < FEWEST_SYMBOLS || faults * SYMBOLS_PER_FAULT > symbols) {
            return Recognition.NO;
        }
        return symbols < SYMBOLS_BEYOND_DOUBT ? Recognition.LIKELY : Recognition.CERTAIN;
    }

    private static boolean fits(int character) {
        return TextSymbolsReader.isSymbol(character) || TextSymbolsReader.isSeparator(character);
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new TextSymbolsReader(BareSymbols.channel(source), sink);
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of(
                "it was read as hard symbols, which must be as sent: coded, interleaved and with sync patterns");
    }
}
