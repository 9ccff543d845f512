package org.galnav.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads navigation data, and the reading itself. It is a picocli mixin. */
public final class InputOptions {
    @Option(
            names = "--input",
            paramLabel = "NAME",
            description = "Read with this input instead of recognising the content.")
    @Nullable
    String input;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The message format of symbols, such as inav or giove-e1b.")
    @Nullable
    String format;

    @Option(
            names = "--signal",
            paramLabel = "S",
            description = "The signal of channels whose file names none: e1b, e5b, e5a, e6b or e1a.")
    @Nullable
    Signal signal;

    @Option(names = "--prn", paramLabel = "N", description = "The satellite of channels whose file names none.")
    @Nullable
    Satellite satellite;

    @Option(
            names = "--column",
            paramLabel = "N",
            description = "The column of a table that holds soft symbols, from 1. Default: the one that gives pages.")
    @Nullable
    Integer column;

    @Option(
            names = "--reference-date",
            paramLabel = "T",
            description = "A date near the data's, for a Yuma file with a 10-bit week.")
    @Nullable
    TimeArgument referenceDate;

    @Option(names = "--no-rescue", description = "Do not try list decoding on pages that fail.")
    boolean noRescue;

    @Option(names = "--no-combining", description = "Do not complete weak pages from their repeats.")
    boolean noCombining;

    @Option(names = "--no-reed-solomon", description = "Do not rebuild missing words from I/NAV words 17-20.")
    boolean noReedSolomon;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Decode up to N files at once. The output is the same. Default: the number of processors.")
    int threads = Runtime.getRuntime().availableProcessors();

    private final Map<String, Map<String, String>> processors = new LinkedHashMap<>();

    /** Has the processor of a name work on what is read. Asking for it again adds to its settings. */
    public InputOptions process(String name, Map<String, String> settings) {
        processors.computeIfAbsent(name, first -> new LinkedHashMap<>()).putAll(settings);
        return this;
    }

    /** Sets {@code --reference-date}, for a command that has none of these options. */
    public InputOptions near(@Nullable TimeArgument date) {
        referenceDate = date;
        return this;
    }

    /** Reads files as one run. One that fails is reported and sets the exit status, and the others are still read. */
    public Decoded read(Pipeline pipeline, InputFiles files, Terminal terminal, DecodeListener... listeners) {
        if (column != null && column < 1) {
            throw new GalnavException("--column counts from 1, so there is no column " + column);
        }
        if (threads < 1) {
            throw new GalnavException("--threads must be at least 1, not " + threads);
        }
        DecodeOptions options = DecodeOptions.DEFAULT
                .withInput(input)
                .withFormat(format)
                .withSignal(signal)
                .withSatellite(satellite)
                .withColumn(column)
                .withReferenceTime(referenceDate == null ? null : referenceDate.resolve(LeapSeconds.BUILT_IN))
                .withRescue(!noRescue)
                .withCombining(!noCombining)
                .withRecovery(!noReedSolomon);
        return files.read(pipeline, options, threads, processors, terminal, listeners);
    }
}
