package org.galnav.pipeline.symbols;

import java.util.stream.Stream;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.pipeline.run.Services;

/** Decodes some symbols on trial, apart from any channel. */
public final class SymbolProbe {
    private SymbolProbe() {}

    /** Whether they give a valid page in any format that the options allow. */
    public static boolean givesPage(byte[] symbols, Services services, DecodeOptions options) {
        SymbolDecoder decoder = services.decoder();
        return decoder != null
                && services.formats().stream()
                        .filter(format ->
                                options.format().map(format.name()::equals).orElse(true))
                        .flatMap(SymbolProbe::framing)
                        .distinct()
                        .anyMatch(framing -> {
                            FramingTrial trial =
                                    new FramingTrial(listener -> decoder.open(framing, options.rescue(), listener), 0);
                            trial.synchroniser().feed(symbols, 0, symbols.length);
                            trial.synchroniser().finish();
                            return trial.foundValidPage();
                        });
    }

    /** A faulty format must not keep the others from their symbols. The channel reports it. */
    private static Stream<Framing> framing(MessageFormat format) {
        try {
            return Stream.of(format.framing());
        } catch (RuntimeException | LinkageError e) {
            return Stream.empty();
        }
    }
}
