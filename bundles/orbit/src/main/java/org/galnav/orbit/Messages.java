package org.galnav.orbit;

import org.galnav.api.GalnavException;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;
import org.orekit.gnss.SatelliteSystem;
import org.orekit.propagation.analytical.gnss.data.GalileoNavigationMessage;
import org.orekit.time.TimeScales;

/** Our records as Orekit's navigation messages. An almanac is an ephemeris whose other terms are zero. */
final class Messages {
    private Messages() {}

    static GalileoNavigationMessage of(OrbitRecord record, TimeScales timeScales) {
        Orbit orbit = record.orbit();
        if (!Plausibility.isOrbit(record)) {
            throw new GalnavException("the record of " + record.satellite() + " for " + orbit.toe()
                    + " describes no orbit around the Earth");
        }
        // Orekit unrolls a week below the system's cycle against a JVM-wide reference, which it also sets. A week on
        // the
        // GPS count is never below GPS's cycle, and the message's constants stay Galileo's. The week must be set first.
        GalileoNavigationMessage message = new GalileoNavigationMessage(timeScales, SatelliteSystem.GPS);
        message.setWeek(orbit.toe().gpsWeek());
        message.setTime(orbit.toe().secondsOfWeek());
        message.setPRN(record.satellite().svid());
        setOrbit(message, orbit);
        setClock(message, record.clock(), record.clock().toc().secondsSince(orbit.toe()));
        message.setSvHealth(record.health().bits());
        if (record instanceof Ephemeris ephemeris) {
            message.setIODNav(ephemeris.iodNav());
            message.setSisa(ephemeris.status().sisa().metres().orElse(-1));
            message.setBGDE1E5a(ephemeris.status().bgdE5a().orElse(0));
            message.setBGDE5bE1(ephemeris.status().bgdE5b().orElse(0));
        }
        return message;
    }

    private static void setOrbit(GalileoNavigationMessage message, Orbit orbit) {
        message.setSqrtA(orbit.elements().sqrtA());
        message.setE(orbit.elements().eccentricity());
        message.setI0(orbit.elements().i0());
        message.setOmega0(orbit.elements().omega0());
        message.setPa(orbit.elements().omega());
        message.setM0(orbit.elements().m0());
        message.setDeltaN0(orbit.rates().deltaN());
        message.setOmegaDot(orbit.rates().omegaDot());
        message.setIDot(orbit.rates().iDot());
        message.setCuc(orbit.harmonics().cuc());
        message.setCus(orbit.harmonics().cus());
        message.setCrc(orbit.harmonics().crc());
        message.setCrs(orbit.harmonics().crs());
        message.setCic(orbit.harmonics().cic());
        message.setCis(orbit.harmonics().cis());
    }

    private static void setClock(GalileoNavigationMessage message, ClockModel clock, double secondsAfterToe) {
        message.setToc(clock.toc().secondsOfWeek());
        message.setEpochToc(message.getDate().shiftedBy(secondsAfterToe));
        message.setAf0(clock.af0());
        message.setAf1(clock.af1());
        message.setAf2(clock.af2());
    }
}
