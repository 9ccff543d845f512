package org.galnav.orbit.sp3;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.galnav.api.orbit.Antennas;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.orbit.Earth;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.data.CompositeDataContext;
import org.orekit.frames.Frame;
import org.orekit.gnss.PredefinedGnssSignal;
import org.orekit.gnss.antenna.SatelliteAntenna;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScalarFunction;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/**
 * Antenna offsets, turned by Orekit's model of each satellite's attitude. The Earth's rotation angle alone leads to the
 * Sun's frame: the 0.2° that this leaves out moves an offset by under a millimetre.
 */
final class OrekitAntennas implements Antennas {
    private final List<SatelliteAntenna> antennas;
    private final Earth earth;
    private final ExtendedPositionProvider sun;
    private final TimeScalarFunction rotationAngle;

    OrekitAntennas(List<SatelliteAntenna> antennas, Earth earth) {
        this.antennas = antennas;
        this.earth = earth;
        sun = new AnalyticalSolarPositionProvider(
                new CompositeDataContext(earth.timeScales(), earth.frames(), null, null, null));
        rotationAngle = IERSConventions.IERS_2010.getEarthOrientationAngleFunction(
                earth.timeScales().getUTC(), earth.timeScales().getTAI());
    }

    @Override
    public String model() {
        return antennas.stream()
                .map(antenna -> Objects.requireNonNullElse(antenna.getSinexCode(), "unnamed"))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    @Override
    public Optional<Ecef> offset(SatelliteState state) {
        AbsoluteDate date = earth.date(state.time());
        PredefinedGnssSignal other =
                state.source() == OrbitSource.FNAV ? PredefinedGnssSignal.E05 : PredefinedGnssSignal.E07;
        return antennas.stream()
                .filter(antenna ->
                        antenna.getSatInSystem().getPRN() == state.satellite().svid()
                                && date.isBetweenOrEqualTo(antenna.getValidFrom(), antenna.getValidUntil())
                                && antenna.getRadioWaves().containsAll(List.of(PredefinedGnssSignal.E01, other)))
                .max(Comparator.comparing(SatelliteAntenna::getValidFrom))
                .map(antenna -> {
                    Vector3D e1 = antenna.getEccentricities(PredefinedGnssSignal.E01);
                    Vector3D inBody =
                            e1.add(PreciseClocks.beyondE1(other), e1.subtract(antenna.getEccentricities(other)));
                    return Earth.ecef(turned(inBody, antenna, state, date));
                });
    }

    private Vector3D turned(Vector3D inBody, SatelliteAntenna antenna, SatelliteState state, AbsoluteDate date) {
        Rotation toSpace = new Rotation(Vector3D.PLUS_K, rotationAngle.value(date), RotationConvention.VECTOR_OPERATOR);
        Frame space = earth.frame();
        PVCoordinates motion = new PVCoordinates(
                toSpace.applyTo(Earth.vector(state.position())), toSpace.applyTo(Earth.inertialVelocity(state)));
        Rotation toBody = antenna.getSatelliteType()
                .buildAttitudeProvider(date, date, sun, space, state.satellite().svid())
                .getAttitude(new CartesianOrbit(motion, space, date, GNSSConstants.GALILEO_MU), date, space)
                .getRotation();
        return toSpace.applyInverseTo(toBody.applyInverseTo(inBody));
    }
}
