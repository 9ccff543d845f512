package org.galnav.cli.simulate;

import java.util.List;
import org.galnav.api.Signal;
import org.galnav.api.simulation.SetExperiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code simulate} that send the real message. */
final class SetOptions {
    /** The options that mean something only with {@code --signal}, and those that do with or without it. */
    static final List<String> OWN = List.of("--signal", "--cn0", "--runs", "--minutes", "--fading", "--rice");

    static final List<String> SHARED = List.of("--seed", "--threads", "--csv", "--report");

    @Option(
            names = "--signal",
            paramLabel = "S",
            description = "Send the real message on e1b, e5b or e5a, and count ephemerides instead of errors.")
    @Nullable
    Signal signal;

    @Option(
            names = "--cn0",
            paramLabel = "FROM:TO:STEP",
            description = "With --signal: C/N0 in dB-Hz; 16:25:1 by default, and 9:18:1 for e5a.")
    @Nullable
    String range;

    @Option(names = "--runs", paramLabel = "N", description = "With --signal: cold starts at each point; 8 by default.")
    int runs = 8;

    @Option(names = "--minutes", paramLabel = "N", description = "With --signal: the length of each; 30 by default.")
    int minutes = 30;

    @Option(
            names = "--fading",
            paramLabel = "SECONDS",
            description = "With --signal: fade, with this correlation time.")
    @Nullable
    Double fading;

    @Option(
            names = "--rice",
            paramLabel = "K",
            description = "With --fading: direct over scattered power; 0 by default, which is Rayleigh fading.")
    @Nullable
    Double rice;

    SetExperiment experiment(Signal sent, long seed) {
        if (rice != null && fading == null) {
            throw new IllegalArgumentException("--rice needs --fading");
        }
        return new SetExperiment(
                sent,
                Steps.parse(range != null ? range : sent.equals(Signal.E5A) ? "9:18:1" : "16:25:1"),
                runs,
                minutes,
                fading == null ? null : new SetExperiment.Fading(fading, rice == null ? 0 : rice),
                seed);
    }
}
