package org.galnav.api.report;

import java.util.Collection;
import java.util.List;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.FixSummary;
import org.galnav.api.orbit.Sky;
import org.galnav.api.record.NavRecord;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.SetMeasurements;
import org.osgi.annotation.versioning.ProviderType;

/** Makes reports. Views that need positions are left out while there is no orbit service. */
@ProviderType
public interface Reporter {
    /** A listener for a session that is about to be opened. */
    DecodeRecorder recorder();

    /** The satellites that some records describe: the newest data and health of each, and their ground tracks. */
    Report constellation(Collection<? extends NavRecord> records);

    /** The monitor's events among some records, and the alarms that they leave open. */
    default Report events(Collection<? extends NavRecord> records) {
        throw new UnsupportedOperationException("this reporter is older than the monitor");
    }

    /** The error-rate curves of an experiment with the message format of this name. */
    Report simulation(String format, Measurements measurements);

    /** The share of sets and the time to the first, against C/N0. */
    default Report setSimulation(SetMeasurements measurements) {
        throw new UnsupportedOperationException("this reporter is older than the simulation of sets");
    }

    /** The sky plot, visibility chart and DOP of a span, given its passes. */
    Report sky(Sky sky, TimeSpan span, List<Sky.Pass> passes);

    /** The scatter of the fixes from an observation file of this name, and the satellites that they used. */
    Report fixes(String name, FixSummary summary);
}
