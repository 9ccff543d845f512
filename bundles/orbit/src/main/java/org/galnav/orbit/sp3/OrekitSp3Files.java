package org.galnav.orbit.sp3;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sp3Files;
import org.galnav.orbit.Earth;
import org.galnav.orbit.Lazy;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Ephemeris;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;
import org.osgi.service.component.annotations.Component;

/** The {@link Sp3Files} service. */
@Component
public final class OrekitSp3Files implements Sp3Files {
    private static final Comparator<Difference> BY_TIME_AND_SATELLITE = Comparator.comparing(
                    (Difference difference) -> difference.state().time())
            .thenComparing(difference -> difference.state().satellite());

    private final Lazy<Earth> earth = new Lazy<>(Earth::new);

    @Override
    public void write(Constellation constellation, Epochs epochs, Writer out) throws IOException {
        new Sp3Output(constellation, epochs, out).write();
    }

    @Override
    public List<Difference> compare(Constellation constellation, String name, InputStream text) throws IOException {
        SP3 precise = Sp3Input.read(name, text, earth.get());
        List<Difference> differences = new ArrayList<>();
        for (Satellite satellite : constellation.satellites()) {
            SP3Ephemeris ephemeris = precise.getSatellites().get(satellite.toString());
            if (ephemeris != null) {
                ephemeris.getSegments().stream()
                        .flatMap(segment -> segment.getCoordinates().stream())
                        .forEach(point -> constellation
                                .state(satellite, earth.get().time(point.getDate()))
                                .ifPresent(state -> differences.add(difference(state, point.getPosition()))));
            }
        }
        differences.sort(BY_TIME_AND_SATELLITE);
        return differences;
    }

    /** The orbit's plane is that of the inertial velocity, which includes the Earth's turning. */
    private static Difference difference(SatelliteState state, Vector3D precise) {
        Vector3D position = Earth.vector(state.position());
        Vector3D inertialVelocity =
                Earth.vector(state.velocity()).add(GNSSConstants.GALILEO_AV, Vector3D.PLUS_K.crossProduct(position));
        Vector3D radial = position.normalize();
        Vector3D cross = position.crossProduct(inertialVelocity).normalize();
        Vector3D error = position.subtract(precise);
        return new Difference(
                state, error.dotProduct(radial), error.dotProduct(cross.crossProduct(radial)), error.dotProduct(cross));
    }
}
