package org.galnav.example.host;

import static org.orekit.utils.Constants.JULIAN_DAY;
import static org.orekit.utils.Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
import static org.orekit.utils.Constants.WGS84_EARTH_FLATTENING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.galnav.api.Satellite;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.record.Almanac;
import org.galnav.orbit.orekit.Propagators;
import org.hipparchus.ode.events.Action;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.data.DataProvidersManager;
import org.orekit.frames.TopocentricFrame;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.GNSSDate;
import org.orekit.utils.IERSConventions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shell commands that give a propagator of the live store to the host's own Orekit code. */
@Component(
        service = Passes.class,
        property = {"osgi.command.scope=host", "osgi.command.function=passes", "osgi.command.function=globals"})
public final class Passes {
    private final NavigationStore store;
    private final Propagators propagators;

    @Activate
    public Passes(@Reference NavigationStore store, @Reference Propagators propagators) {
        this.store = store;
        this.propagators = propagators;
    }

    /** When a satellite rises and sets at a site, in the day after its newest almanac. */
    public String passes(String satellite, double latitudeDegrees, double longitudeDegrees) {
        Almanac almanac = store.records(Almanac.class).stream()
                .filter(record -> record.satellite().equals(Satellite.parse(satellite)))
                .max(Comparator.comparing(record -> record.orbit().toe()))
                .orElseThrow();
        TopocentricFrame site = site(latitudeDegrees, longitudeDegrees);
        List<String> events = new ArrayList<>();

        Propagator propagator = propagators.propagator(almanac, propagators.frames());
        propagator.addEventDetector(new ElevationDetector(site).withHandler((state, detector, rising) -> {
            events.add((rising ? "rise " : "set ")
                    + state.getDate().toString(propagators.timeScales().getGST()));
            return Action.CONTINUE;
        }));
        AbsoluteDate start = propagators.date(almanac.orbit().toe());
        propagator.propagate(start, start.shiftedBy(JULIAN_DAY));
        return String.join("\n", events);
    }

    /** Orekit's global state, which is the host's alone to set. */
    public String globals() {
        DataProvidersManager data = DataContext.getDefault().getDataProvidersManager();
        return "rollover " + GNSSDate.getRolloverReference() + ", providers " + data.getProviders() + ", loaded "
                + data.getLoadedDataNames();
    }

    private TopocentricFrame site(double latitudeDegrees, double longitudeDegrees) {
        OneAxisEllipsoid earth = new OneAxisEllipsoid(
                WGS84_EARTH_EQUATORIAL_RADIUS,
                WGS84_EARTH_FLATTENING,
                propagators.frames().getITRF(IERSConventions.IERS_2010, true));
        GeodeticPoint point = new GeodeticPoint(Math.toRadians(latitudeDegrees), Math.toRadians(longitudeDegrees), 0);
        return new TopocentricFrame(earth, point, "site");
    }
}
