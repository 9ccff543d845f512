package org.galnav.orbit.fix;

import org.galnav.orbit.Earth;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.CanonicalSaastamoinenModel;
import org.orekit.models.earth.troposphere.NiellMappingFunctionModel;
import org.orekit.models.earth.troposphere.TroposphericDelay;
import org.orekit.models.earth.troposphere.TroposphericModel;
import org.orekit.models.earth.troposphere.TroposphericModelUtils;
import org.orekit.models.earth.weather.HeightDependentPressureTemperatureHumidityConverter;
import org.orekit.models.earth.weather.water.CIPM2007;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;

/** Saastamoinen's zenith delays in a standard atmosphere, with Niell's mapping. */
final class Troposphere {
    /** Above this the delay is centimetres, and the standard atmosphere's formula soon fails. */
    private static final double TOP_METRES = 25_000;

    private final TroposphericModel zenith =
            new CanonicalSaastamoinenModel(new HeightDependentPressureTemperatureHumidityConverter(new CIPM2007())
                    .getProvider(TroposphericModelUtils.STANDARD_ATMOSPHERE));
    private final NiellMappingFunctionModel mapping;

    Troposphere(Earth earth) {
        mapping = new NiellMappingFunctionModel(earth.timeScales().getUTC());
    }

    /** The delay, m. */
    double delay(GeodeticPoint site, double elevation, AbsoluteDate date) {
        if (site.getAltitude() > TOP_METRES) {
            return 0;
        }
        TrackingCoordinates direction = new TrackingCoordinates(0, elevation, 0);
        TroposphericDelay delay = zenith.pathDelay(direction, site, new double[0], date);
        double[] factors = mapping.mappingFactors(direction, site, date);
        return delay.getZh() * factors[0] + delay.getZw() * factors[1];
    }
}
