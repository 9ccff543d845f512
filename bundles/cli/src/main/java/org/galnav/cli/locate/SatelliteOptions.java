package org.galnav.cli.locate;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.Observation;
import picocli.CommandLine.Option;

/** The options that choose which satellites' ranges are used. */
final class SatelliteOptions {
    @Option(names = "--sat", split = ",", paramLabel = "E11", description = "Use only these satellites.")
    List<Satellite> only = new ArrayList<>();

    @Option(names = "--exclude", split = ",", paramLabel = "E11", description = "Do not use these satellites.")
    List<Satellite> excluded = new ArrayList<>();

    Observation select(Observation epoch) {
        return new Observation(
                epoch.time(),
                epoch.ranges().stream()
                        .filter(range -> (only.isEmpty() || only.contains(range.satellite()))
                                && !excluded.contains(range.satellite()))
                        .toList());
    }
}
