package org.galnav.samples;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.NavRecord;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.pipeline.ClassPath;

final class PrintPositions {
    private PrintPositions() {}

    static void print(Path log, GstTime time, PrintStream out) {
        Pipeline pipeline = ClassPath.pipeline();
        List<NavRecord> records = pipeline.decode(log);

        Orbits orbits = new OrekitOrbits();
        Constellation galileo = orbits.constellation(records, RecordChoice.EPHEMERIS);
        for (SatelliteState state : galileo.states(time)) {
            Ecef at = state.position();
            out.printf(
                    Locale.ROOT,
                    "%s %13.3f %13.3f %13.3f %s %s%n",
                    state.satellite(),
                    at.x(),
                    at.y(),
                    at.z(),
                    state.source(),
                    state.usability());
        }
    }
}
