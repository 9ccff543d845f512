package org.galnav.cli.simulate;

import java.util.EnumMap;
import java.util.Map;
import org.galnav.api.format.Framing;
import org.galnav.api.simulation.Impairments;
import org.galnav.api.simulation.Impairments.Kind;
import picocli.CommandLine.Option;

/** The options of {@code simulate} that make the channel worse than noise does. Each P is a probability. */
final class ImpairmentOptions {
    @Option(names = "--damaged-sync", paramLabel = "P", description = "Give this share of sync patterns 1 to 3 errors.")
    double damagedSync;

    @Option(names = "--missing-sync", paramLabel = "P", description = "Replace this share of them by random symbols.")
    double missingSync;

    @Option(names = "--planted-sync", paramLabel = "P", description = "Put the pattern inside this share of pages.")
    double plantedSync;

    @Option(names = "--flips", paramLabel = "P", description = "Reverse the polarity within this share of pages.")
    double flips;

    @Option(names = "--slips", paramLabel = "P", description = "Lose or insert symbols within this share of pages.")
    double slips;

    @Option(names = "--bursts", paramLabel = "P", description = "Start a burst of errors within this share of pages.")
    double bursts;

    @Option(names = "--burst-length", paramLabel = "N", description = "The symbols of a burst; 6 by default.")
    int burstLength = 6;

    @Option(names = "--no-interleaver", description = "Send the coded symbols in their order.")
    boolean noInterleaver;

    Impairments impairments() {
        Map<Kind, Double> chances = new EnumMap<>(Map.of(
                Kind.DAMAGED_SYNC, damagedSync,
                Kind.MISSING_SYNC, missingSync,
                Kind.PLANTED_SYNC, plantedSync,
                Kind.FLIP, flips,
                Kind.SLIP, slips,
                Kind.BURST, bursts));
        chances.values().removeIf(chance -> chance == 0);
        return new Impairments(chances, burstLength);
    }

    Framing apply(Framing framing) {
        return new Framing(
                framing.sync(),
                framing.symbolsPerSecond(),
                framing.code(),
                noInterleaver ? new Framing.Interleaver(2 * framing.unitBits(), 1) : framing.interleaver(),
                framing.unitsPerPage(),
                framing.check(),
                framing.fixedBits());
    }
}
