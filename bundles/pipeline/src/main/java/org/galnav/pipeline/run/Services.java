package org.galnav.pipeline.run;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.Signal;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.Input;
import org.galnav.api.input.Unpacker;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.processor.Processor;
import org.galnav.api.symbol.SymbolDecoder;
import org.jspecify.annotations.Nullable;

/** The services that are present at the moment of asking. Each supplier lists them by rising rank. */
public record Services(
        Supplier<List<Input>> allInputs,
        Supplier<List<MessageFormat>> allFormats,
        Supplier<List<SymbolDecoder>> allDecoders,
        Supplier<List<Processor>> allProcessors,
        Supplier<List<Unpacker>> allUnpackers) {
    public List<Input> inputs() {
        return bestOfEachName(allInputs.get(), Input::name);
    }

    public List<MessageFormat> formats() {
        return bestOfEachName(allFormats.get(), MessageFormat::name);
    }

    @Nullable
    public Input input(String name) {
        return best(allInputs.get(), Input::name, name);
    }

    @Nullable
    public MessageFormat format(String name) {
        return best(allFormats.get(), MessageFormat::name, name);
    }

    @Nullable
    public SymbolDecoder decoder() {
        List<SymbolDecoder> decoders = allDecoders.get();
        return decoders.isEmpty() ? null : decoders.get(decoders.size() - 1);
    }

    public List<Unpacker> unpackers() {
        return bestOfEachName(allUnpackers.get(), Unpacker::name);
    }

    public List<Processor> processors() {
        return bestOfEachName(allProcessors.get(), Processor::name);
    }

    public @Nullable Processor processor(String name) {
        return best(allProcessors.get(), Processor::name, name);
    }

    /** Refuses the name of a processor that is not installed. */
    public void checkProcessor(String name) {
        require("processor", name, processors().stream().map(Processor::name));
    }

    /** Refuses options that name something which is not installed. */
    public void check(DecodeOptions options) {
        options.input()
                .ifPresent(name -> require("input", name, inputs().stream().map(Input::name)));
        options.format()
                .ifPresent(name -> require("format", name, formats().stream().map(MessageFormat::name)));
        options.signal()
                .ifPresent(signal -> require(
                        "signal",
                        signal.name(),
                        formats().stream()
                                .flatMap(format -> format.signals().stream())
                                .map(Signal::name)));
    }

    private static void require(String kind, String name, Stream<String> installed) {
        List<String> names = installed.distinct().sorted().toList();
        if (!names.contains(name)) {
            throw new GalnavException("there is no " + kind + " '" + name + "'; there are "
                    + (names.isEmpty() ? "none" : String.join(", ", names)));
        }
    }

    private static <T> @Nullable T best(List<T> services, Function<T, String> nameOf, String name) {
        for (int i = services.size() - 1; i >= 0; i--) {
            if (nameOf.apply(services.get(i)).equals(name)) {
                return services.get(i);
            }
        }
        return null;
    }

    private static <T> List<T> bestOfEachName(List<T> services, Function<T, String> nameOf) {
        SortedMap<String, T> byName = new TreeMap<>();
        services.forEach(service -> byName.put(nameOf.apply(service), service));
        return List.copyOf(byName.values());
    }
}
