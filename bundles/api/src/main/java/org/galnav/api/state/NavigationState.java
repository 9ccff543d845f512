package org.galnav.api.state;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.TimeOffset;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What some records say was in force at any time. The answers do not depend on the order of the records, and may be asked
 * from any thread. In a host, the live store is this service.
 */
@ProviderType
public interface NavigationState {
    /** The state that these records describe. */
    static NavigationState of(Collection<? extends NavRecord> records) {
        return new RecordedState(records);
    }

    /** The satellites that have an orbit record or have been heard, in order. */
    List<Satellite> satellites();

    /** When anything was last heard; where no record says, the latest toe. Empty without either. */
    Optional<GstTime> end();

    /**
     * The health of E1-B, E5a or E5b. It is a history of its own, whatever sets there are: a warning holds until it is
     * taken back, and good health for four hours.
     */
    SignalState signal(Satellite satellite, Signal signal, GstTime time);

    /**
     * The record that gives a satellite's position, with the status in force in place of the one that it was sent with. A
     * signal that carries dummy pages is out of service, and a set that is not {@link #trusted} is without guarantee. A
     * reduced ephemeris cannot carry a warning, so under one it is not valid.
     */
    Optional<OrbitRecord> record(Satellite satellite, RecordChoice choice, GstTime time);

    /** When each of a satellite's records of one kind is valid, in order. */
    List<TimeSpan> validities(Satellite satellite, OrbitSource source);

    /**
     * Every set with every status that it had, by satellite and as sent. A change of health that came without a set is a
     * version of the last one. Sets that are not {@link #trusted} are without guarantee.
     */
    List<Ephemeris> ephemerides();

    /** The conflicts between sets, by satellite. */
    List<Conflict> conflicts();

    /** False for a set that conflicts with another beyond their SISA, unless authentication or more receivers speak for it. */
    boolean trusted(Ephemeris set);

    /** The ionosphere coefficients, if any were heard within two days. */
    Optional<InForce<Ionosphere>> ionosphere(GstTime time);

    /** GST minus another time scale. */
    Optional<InForce<TimeOffset>> timeOffset(TimeOffset.Scale scale, GstTime time);

    /** The leap seconds as broadcast. */
    Optional<InForce<LeapSecondNotice>> leapSecondNotice(GstTime time);

    /** The built-in table, with the leap seconds that the notices in force announce or show to have passed. */
    LeapSeconds leapSeconds();

    /** The ionospheres, time offsets and leap-second notices, each dated by when it came into force, in that order. */
    List<NavRecord> systemData();
}
