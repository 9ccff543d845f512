package org.galnav.orbit.fix;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.IonosphereCorrection;
import org.galnav.api.state.NavigationState;
import org.galnav.orbit.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;

/** Takes the atmosphere out of ranges, and says how good they then are. */
final class RangeModel {
    /** The models fail at the horizon. */
    static final double MIN_ELEVATION = Math.toRadians(0.5);

    /** Code noise and multipath of one signal at the zenith, m. */
    private static final double CODE_SIGMA = 0.5;
    /** The shares of the delays that their models miss. NeQuick-G is designed to remove 70 %. */
    private static final double TROPOSPHERE_MISSED = 0.05;

    private static final double NEQUICK_MISSED = 0.3;
    /** The delay on E1 to allow for where nothing corrects it, m. */
    private static final double IONOSPHERE_SIGMA = 5;

    private final Earth earth;
    private final Troposphere troposphere;
    private final IonosphereDelays ionosphere;

    RangeModel(NavigationState state, Earth earth) {
        this.earth = earth;
        troposphere = new Troposphere(earth);
        ionosphere = new IonosphereDelays(state, earth);
    }

    boolean supports(IonosphereCorrection correction, GstTime time) {
        return correction != IonosphereCorrection.NEQUICK
                || ionosphere.coefficients(time).isPresent();
    }

    List<Measurement> correct(List<Received> received, Method method, Vector3D receiver, GstTime time) {
        GeodeticPoint site = earth.point(receiver);
        double dispersion = method.combination().of(Band::dispersion);
        List<Measurement> ranges = new ArrayList<>();
        for (Received signal : received) {
            double elevation = Math.max(MIN_ELEVATION, signal.elevation(receiver, site));
            double air = troposphere.delay(site, elevation, earth.date(time));
            double plasma = method.correction() == IonosphereCorrection.NEQUICK
                    ? dispersion * ionosphere.delay(signal.trajectory(), receiver, time)
                    : 0;
            double plasmaSigma = method.correction() == IonosphereCorrection.NONE
                    ? dispersion * IONOSPHERE_SIGMA
                    : NEQUICK_MISSED * plasma;
            double noise = CODE_SIGMA * method.combination().noiseFactor() / Math.sin(elevation);
            double variance =
                    square(signal.sisa()) + square(noise) + square(TROPOSPHERE_MISSED * air) + square(plasmaSigma);
            ranges.add(new Measurement(
                    signal.satellite(), signal.position(), signal.metres() - air - plasma, Math.sqrt(variance)));
        }
        return ranges;
    }

    private static double square(double value) {
        return value * value;
    }
}
