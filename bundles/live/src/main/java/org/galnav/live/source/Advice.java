package org.galnav.live.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.Input;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.live.task.Spelling;

/** Says why bytes give neither pages nor records, in the words of {@code decode}. */
record Advice(Pipeline pipeline, DecodeOptions options) {
    static final String NMEA = "it sends only NMEA, which holds no navigation data: "
            + "turn on UBX-RXM-SFRBX, SBF's GALRawINAV, or RTCM 1045 and 1046 in the receiver";

    String on(SourceSummary source, boolean wasUseful) {
        List<Input> inputs = pipeline.inputs();
        String name = source.input();
        if (name == null) {
            return "not a kind of stream that is read here; 'galnav formats' lists the inputs, and the key input names one";
        }
        List<String> formats =
                pipeline.formats().stream().map(MessageFormat::name).toList();
        return absent("input", Stream.of(name), inputs.stream().map(Input::name).toList())
                .or(() -> absent("format", formatsNeeded(source), formats))
                .orElseGet(() -> {
                    if (wasUseful) {
                        return "data still comes, but no valid page or record any more";
                    }
                    if (source.channels().stream()
                            .anyMatch(channel -> channel.pages().failed() > 0)) {
                        return "none of its pages passes the CRC";
                    }
                    return "no valid Galileo or GIOVE page or record"
                            + inputs.stream()
                                    .filter(input -> input.name().equals(name))
                                    .flatMap(input -> input.adviceWhenEmpty().stream())
                                    .map(advice -> ": " + advice)
                                    .collect(Collectors.joining());
                });
    }

    private Stream<String> formatsNeeded(SourceSummary source) {
        return Stream.concat(
                options.format().stream(),
                source.channels().stream().flatMap(channel -> Stream.ofNullable(channel.format())));
    }

    private static Optional<String> absent(String kind, Stream<String> needed, List<String> installed) {
        return needed.filter(name -> !installed.contains(name))
                .findFirst()
                .map(name -> "its data waits for the " + kind + " '" + name + "', which is not installed"
                        + Spelling.hint(name, installed));
    }
}
