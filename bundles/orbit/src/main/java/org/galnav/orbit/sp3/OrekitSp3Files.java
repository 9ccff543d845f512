package org.galnav.orbit.sp3;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.Satellite;
import org.galnav.api.orbit.Antennas;
import org.galnav.api.orbit.Constellation;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.api.orbit.Sp3Files;
import org.galnav.api.pipeline.Problem;
import org.galnav.orbit.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The {@link Sp3Files} service. */
@Component
public final class OrekitSp3Files implements Sp3Files {
    private static final Comparator<Difference> BY_TIME_AND_SATELLITE = Comparator.comparing(
                    (Difference difference) -> difference.state().time())
            .thenComparing(difference -> difference.state().satellite());

    @Override
    public void write(Constellation constellation, Epochs epochs, Writer out) throws IOException {
        new Sp3Output(constellation, epochs, out).write();
    }

    @Override
    public List<Difference> compare(Constellation constellation, String name, InputStream text) throws IOException {
        return compare(constellation, name, text, LeapSeconds.BUILT_IN, problem -> {
            throw new GalnavException(problem.toString());
        });
    }

    @Override
    public List<Difference> compare(
            Constellation constellation, String name, InputStream text, LeapSeconds leaps, Consumer<Problem> problems)
            throws IOException {
        return compareWithClocks(constellation, name, text, leaps, null, problems).stream()
                .map(Comparison::position)
                .toList();
    }

    @Override
    public List<Comparison> compareWithClocks(
            Constellation constellation,
            String name,
            InputStream text,
            LeapSeconds leaps,
            @Nullable Antennas antennas,
            Consumer<Problem> problems)
            throws IOException {
        List<Comparison> comparisons = new ArrayList<>();
        Set<Satellite> withoutAntenna = new HashSet<>();
        for (Sp3Input.Point point : Sp3Input.read(name, text, leaps, problems)) {
            constellation.state(point.satellite(), point.time()).ifPresent(state -> {
                Optional<Ecef> offset = antennas == null ? Optional.of(new Ecef(0, 0, 0)) : antennas.offset(state);
                if (offset.isPresent()) {
                    comparisons.add(new Comparison(
                            difference(state, point.position().add(Earth.vector(offset.get()))),
                            PreciseClocks.difference(state, point.clock())));
                } else if (withoutAntenna.add(point.satellite())) {
                    problems.accept(new Problem(
                            name,
                            point.satellite().toString(),
                            "left out: the ANTEX file has no antenna for it at " + point.time()));
                }
            });
        }
        comparisons.sort(Comparator.comparing(Comparison::position, BY_TIME_AND_SATELLITE));
        return PreciseClocks.lessMeans(comparisons);
    }

    @Override
    public Antennas antennas(String name, InputStream text, Consumer<Problem> problems) throws IOException {
        Earth earth = new Earth();
        return new OrekitAntennas(AntexInput.read(name, text, earth.timeScales().getGPS(), problems), earth);
    }

    /** The orbit's plane is that of the inertial velocity, which includes the Earth's turning. */
    private static Difference difference(SatelliteState state, Vector3D precise) {
        Vector3D position = Earth.vector(state.position());
        Vector3D radial = position.normalize();
        Vector3D cross = position.crossProduct(Earth.inertialVelocity(state)).normalize();
        Vector3D error = position.subtract(precise);
        return new Difference(
                state, error.dotProduct(radial), error.dotProduct(cross.crossProduct(radial)), error.dotProduct(cross));
    }
}
