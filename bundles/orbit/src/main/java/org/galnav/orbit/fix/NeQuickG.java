package org.galnav.orbit.fix;

import java.util.Objects;
import org.galnav.api.record.Ionosphere;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.ionosphere.nequick.FourierTimeSeries;
import org.orekit.models.earth.ionosphere.nequick.NeQuickGalileo;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeScale;

/**
 * Orekit's NeQuick-G with the ionisation level taken once, at the receiver, as Galileo's algorithm lays down. Orekit
 * takes it anew at each point of the ray, which is slower and differs by metres at low latitudes.
 */
final class NeQuickG extends NeQuickGalileo {
    private static final double DEFAULT_LEVEL = 63.7;
    private static final double MAX_LEVEL = 400;

    private @Nullable FourierTimeSeries series;

    NeQuickG(TimeScale utc) {
        super(new double[3], utc);
    }

    /** The electrons along a ray, TECU. */
    double electrons(Ionosphere coefficients, AbsoluteDate date, GeodeticPoint receiver, GeodeticPoint satellite) {
        series = super.computeFourierTimeSeries(date.getComponents(getUtc()), level(coefficients, receiver));
        return stec(date, receiver, satellite);
    }

    @Override
    public FourierTimeSeries computeFourierTimeSeries(DateTimeComponents time, double levelAtPoint) {
        return Objects.requireNonNull(series);
    }

    private double level(Ionosphere coefficients, GeodeticPoint receiver) {
        if (coefficients.ai0() == 0 && coefficients.ai1() == 0 && coefficients.ai2() == 0) {
            return DEFAULT_LEVEL;
        }
        double modip = computeMODIP(receiver.getLatitude(), receiver.getLongitude());
        return Math.max(
                0, Math.min(MAX_LEVEL, coefficients.ai0() + modip * (coefficients.ai1() + modip * coefficients.ai2())));
    }
}
