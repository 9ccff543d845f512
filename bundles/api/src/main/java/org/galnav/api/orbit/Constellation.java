package org.galnav.api.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.record.OrbitRecord;
import org.osgi.annotation.versioning.ProviderType;

/** The satellites that a set of records describes, under one {@link RecordChoice}. For one thread at a time. */
@ProviderType
public interface Constellation {
    /** The satellites that have a record of a chosen source, in order. */
    List<Satellite> satellites();

    /** The parts of a span in which a satellite has a state, in order and apart from one another. */
    List<TimeSpan> coverage(Satellite satellite, TimeSpan within);

    /** The record that is chosen for a time; empty if none is valid then. */
    Optional<OrbitRecord> record(Satellite satellite, GstTime time);

    /** The state from the record that is chosen for a time; empty if none is valid then. */
    Optional<SatelliteState> state(Satellite satellite, GstTime time);

    /** Why a satellite has no corrected state at a time; empty if it has one, or {@link OrbitSource#HAS} is not chosen. */
    default Optional<HasOffer.Lack> whyUncorrected(Satellite satellite, GstTime time) {
        return Optional.empty();
    }

    /** The states of all satellites that have one at a time, in order of satellite. */
    default List<SatelliteState> states(GstTime time) {
        List<SatelliteState> states = new ArrayList<>();
        satellites().forEach(satellite -> state(satellite, time).ifPresent(states::add));
        return states;
    }
}
