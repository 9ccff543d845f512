package org.galnav.simulator.transmit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.ReducedEphemeris;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.state.NavigationState;

/** Sends a constellation that follows one orbit model for each satellite, with its reference times kept fresh. */
final class ModelPlan implements BroadcastPlan {
    /** How often Galileo changes its ephemerides, s. It is a whole number of sub-frames of either message. */
    private static final int EPHEMERIS_INTERVAL = 600;

    /** A whole number of frames of either message, s. */
    private static final int ALMANAC_INTERVAL = 3600;

    private final SortedMap<Satellite, OrbitRecord> models = new TreeMap<>();
    private final CommonData common;

    /** The models are the newest orbit record of each satellite. */
    ModelPlan(RecordSet records) {
        records.list(OrbitRecord.class).stream()
                .filter(record -> !(record instanceof ReducedEphemeris))
                .sorted(Comparator.comparing(record -> record.orbit().toe()))
                .forEach(record -> models.put(record.satellite(), record));
        common = new CommonData(NavigationState.of(records.list(NavRecord.class)));
    }

    @Override
    public List<Satellite> satellites() {
        return List.copyOf(models.keySet());
    }

    @Override
    public GstTime start() {
        return Derived.floor(
                Collections.max(models.values().stream()
                        .map(model -> model.orbit().toe())
                        .toList()),
                ALMANAC_INTERVAL);
    }

    @Override
    public Broadcast at(Satellite satellite, Ephemeris.Message message, GstTime frame, TimeSpan subframe) {
        OrbitRecord model = models.get(satellite);
        if (model == null) {
            throw new GalnavException("there is no orbit of " + satellite + "; there are " + satellites());
        }
        GstTime t0a = Derived.floor(frame, ALMANAC_INTERVAL);
        Broadcast data = common.broadcast(
                Derived.ephemeris(model, message, Derived.floor(subframe.to(), EPHEMERIS_INTERVAL)),
                models.values().stream().map(each -> Derived.almanac(each, t0a)),
                subframe.to());
        return new Broadcast(
                data.ephemeris(),
                data.almanacs(),
                data.ionosphere(),
                Derived.offset(data.utc(), t0a),
                Derived.offset(data.gps(), t0a),
                data.leapSeconds());
    }
}
