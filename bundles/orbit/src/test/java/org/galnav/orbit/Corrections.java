package org.galnav.orbit;

import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.Correction;
import org.galnav.api.correction.HasMessage;

/** Made-up HAS messages. */
public final class Corrections {
    private Corrections() {}

    /** A message that is complete at its reference time. */
    public static HasMessage message(GstTime time, List<Correction> corrections) {
        Bits header =
                Bits.builder(32).put(0, 12, (long) time.secondsOfWeek() % 3600).build();
        return new HasMessage(0, header, false, true, corrections, Records.sentAt(time));
    }

    public static Correction orbit(Satellite satellite, int iod, double radial, double along, double cross) {
        return new Correction.Position(
                CorrectedSatellite.of(satellite),
                300,
                0,
                iod,
                OptionalDouble.of(radial),
                OptionalDouble.of(along),
                OptionalDouble.of(cross));
    }

    public static Correction clock(Satellite satellite, double metres) {
        return new Correction.Clock(CorrectedSatellite.of(satellite), 60, OptionalDouble.of(metres), false);
    }

    public static Correction bias(Satellite satellite, int signal, double metres) {
        return new Correction.CodeBias(CorrectedSatellite.of(satellite), 300, signal, OptionalDouble.of(metres));
    }
}
