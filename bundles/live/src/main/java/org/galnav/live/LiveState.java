package org.galnav.live;

import java.util.List;
import java.util.Optional;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.InForce;
import org.galnav.api.state.NavigationState;
import org.galnav.api.state.SignalState;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The state of the live store as a service. Each answer is from the records of that moment. */
@Component
public final class LiveState implements NavigationState {
    private final NavigationStore store;

    @Activate
    public LiveState(@Reference NavigationStore store) {
        this.store = store;
    }

    @Override
    public List<Satellite> satellites() {
        return store.state().satellites();
    }

    @Override
    public Optional<GstTime> end() {
        return store.state().end();
    }

    @Override
    public SignalState signal(Satellite satellite, Signal signal, GstTime time) {
        return store.state().signal(satellite, signal, time);
    }

    @Override
    public Optional<OrbitRecord> record(Satellite satellite, RecordChoice choice, GstTime time) {
        return store.state().record(satellite, choice, time);
    }

    @Override
    public List<TimeSpan> validities(Satellite satellite, OrbitSource source) {
        return store.state().validities(satellite, source);
    }

    @Override
    public List<Ephemeris> ephemerides() {
        return store.state().ephemerides();
    }

    @Override
    public List<Conflict> conflicts() {
        return store.state().conflicts();
    }

    @Override
    public boolean trusted(Ephemeris set) {
        return store.state().trusted(set);
    }

    @Override
    public Optional<InForce<Ionosphere>> ionosphere(GstTime time) {
        return store.state().ionosphere(time);
    }

    @Override
    public Optional<InForce<TimeOffset>> timeOffset(TimeOffset.Scale scale, GstTime time) {
        return store.state().timeOffset(scale, time);
    }

    @Override
    public Optional<InForce<LeapSecondNotice>> leapSecondNotice(GstTime time) {
        return store.state().leapSecondNotice(time);
    }

    @Override
    public LeapSeconds leapSeconds() {
        return store.state().leapSeconds();
    }

    @Override
    public List<NavRecord> systemData() {
        return store.state().systemData();
    }
}
