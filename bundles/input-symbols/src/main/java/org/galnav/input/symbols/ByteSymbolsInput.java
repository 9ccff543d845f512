package org.galnav.input.symbols;

import java.util.Optional;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;
import org.osgi.service.component.annotations.Component;

/** The {@code i8} input: a signed byte a symbol. */
@Component
public final class ByteSymbolsInput implements Input {
    @Override
    public String name() {
        return "i8";
    }

    @Override
    public String description() {
        return "soft symbols, a signed byte each";
    }

    @Override
    public Recognition recognise(byte[] head) {
        Optional<Recognition> foreign = ForeignFiles.recognise(head);
        if (foreign.isPresent()) {
            return foreign.get();
        }
        ByteStatistics statistics = new ByteStatistics(head);
        if (statistics.isConstant()) {
            return Recognition.POSSIBLE;
        }
        if (head.length == 0 || statistics.isText()) {
            return Recognition.NO;
        }
        if (statistics.isUnpackedBits()) {
            return new Recognition(
                    Recognition.Confidence.POSSIBLE,
                    "these are bytes of 0 and 1; write hard symbols as the characters 0 and 1, or as bytes of +1 and -1");
        }
        if (statistics.isInterleaved()) {
            return BareSymbols.doubted(
                    Recognition.Confidence.POSSIBLE, "I/Q pairs, or numbers of 16 or 64 bits", name());
        }
        return statistics.isSymmetric() ? Recognition.POSSIBLE : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        Channel channel = BareSymbols.channel(source);
        return (data, last) -> {
            if (data.hasRemaining()) {
                sink.symbols(channel, data.array(), data.arrayOffset() + data.position(), data.remaining());
                data.position(data.limit());
            }
        };
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of(BareSymbols.adviceAfterTrying("a signed byte"));
    }
}
