package org.galnav.rinex;

import static org.galnav.rinex.EphemerisCell.AF0;
import static org.galnav.rinex.EphemerisCell.AF1;
import static org.galnav.rinex.EphemerisCell.AF2;
import static org.galnav.rinex.EphemerisCell.BGD_E5A;
import static org.galnav.rinex.EphemerisCell.BGD_E5B;
import static org.galnav.rinex.EphemerisCell.CIC;
import static org.galnav.rinex.EphemerisCell.CIS;
import static org.galnav.rinex.EphemerisCell.CRC;
import static org.galnav.rinex.EphemerisCell.CRS;
import static org.galnav.rinex.EphemerisCell.CUC;
import static org.galnav.rinex.EphemerisCell.CUS;
import static org.galnav.rinex.EphemerisCell.DELTA_N;
import static org.galnav.rinex.EphemerisCell.ECCENTRICITY;
import static org.galnav.rinex.EphemerisCell.HEALTH;
import static org.galnav.rinex.EphemerisCell.I0;
import static org.galnav.rinex.EphemerisCell.IOD_NAV;
import static org.galnav.rinex.EphemerisCell.I_DOT;
import static org.galnav.rinex.EphemerisCell.M0;
import static org.galnav.rinex.EphemerisCell.OMEGA;
import static org.galnav.rinex.EphemerisCell.OMEGA0;
import static org.galnav.rinex.EphemerisCell.OMEGA_DOT;
import static org.galnav.rinex.EphemerisCell.SENT;
import static org.galnav.rinex.EphemerisCell.SISA;
import static org.galnav.rinex.EphemerisCell.SOURCES;
import static org.galnav.rinex.EphemerisCell.SQRT_A;
import static org.galnav.rinex.EphemerisCell.TOE;

import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ephemeris.Message;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;

/** Reads one Galileo ephemeris. */
final class EphemerisReader {
    private static final int MAX_IOD_NAV = 1023;
    private static final int MAX_SQRT_A = 8192;
    private static final int SQRT_EARTH_RADIUS = 2526;
    private static final double MAX_ECCENTRICITY = 0.5;

    private final Block block;

    EphemerisReader(Block block) {
        this.block = block;
    }

    Ephemeris read() {
        block.requireLines(EphemerisCell.LINES);
        String svid = Columns.text(block.first(), block.isVersion2() ? 0 : 1, 2);
        Satellite satellite = new Satellite(Line.integer("the satellite", svid, 1, Satellite.MAX_SVID));
        GstTime toc = Columns.readEpoch(block.text(0));
        ClockModel clock = new ClockModel(toc, number(AF0), number(AF1), number(AF2));
        // The week column is not used: writers put the GST week there, or the week of transmission.
        Orbit orbit = orbit(toc.nearest(block.number(TOE.index(), TOE.title(), 0, GstTime.SECONDS_PER_WEEK)));
        int sources = integer(SOURCES, DataSources.MAX);
        Message message = DataSources.message(sources)
                .orElseThrow(() -> new DamageException("the data sources name neither I/NAV nor F/NAV"));
        GstTime sent = block.transmissionTime(SENT.index(), orbit.toe());
        Origin origin = new Origin(Corrections.FORMAT, satellite, DataSources.signals(message, sources), sent);
        return new Ephemeris(satellite, message, integer(IOD_NAV, MAX_IOD_NAV), orbit, clock, status(message), origin);
    }

    private Orbit orbit(GstTime toe) {
        double sqrtA = block.number(SQRT_A.index(), SQRT_A.title(), SQRT_EARTH_RADIUS, MAX_SQRT_A);
        double eccentricity = number(ECCENTRICITY);
        if (eccentricity < 0 || eccentricity > MAX_ECCENTRICITY) {
            throw new DamageException("an eccentricity of " + eccentricity + " cannot be broadcast");
        }
        return new Orbit(
                toe,
                new Orbit.Elements(sqrtA, eccentricity, number(I0), number(OMEGA0), number(OMEGA), number(M0)),
                new Orbit.Rates(number(DELTA_N), number(OMEGA_DOT), number(I_DOT)),
                new Orbit.Harmonics(number(CUC), number(CUS), number(CRC), number(CRS), number(CIC), number(CIS)));
    }

    /** Zeros for a signal that the message does not cover say nothing. */
    private Ephemeris.Status status(Message message) {
        boolean inav = message == Message.INAV;
        Health all = Health.ofBits(integer(HEALTH, Health.MAX_BITS));
        return new Ephemeris.Status(
                Sisa.ofMetres(optional(SISA).orElse(-1)),
                new Health(ifCarried(all.e1b(), inav), ifCarried(all.e5a(), !inav), ifCarried(all.e5b(), inav)),
                optional(BGD_E5A),
                inav ? optional(BGD_E5B) : OptionalDouble.empty());
    }

    private static SignalHealth ifCarried(SignalHealth health, boolean carried) {
        return carried || health.hs() != 0 || health.dvs() != 0 ? health : SignalHealth.UNKNOWN;
    }

    private double number(EphemerisCell cell) {
        return block.number(cell.index(), cell.title());
    }

    private int integer(EphemerisCell cell, int max) {
        return block.integer(cell.index(), cell.title(), max);
    }

    private OptionalDouble optional(EphemerisCell cell) {
        return block.optional(cell.index(), cell.title());
    }
}
