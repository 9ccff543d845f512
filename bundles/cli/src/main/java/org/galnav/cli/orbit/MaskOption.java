package org.galnav.cli.orbit;

import org.galnav.api.GalnavException;
import org.galnav.api.orbit.Locator;
import picocli.CommandLine.Option;

/** The elevation mask of {@code sky} and {@code locate}. */
public final class MaskOption {
    @Option(
            names = "--mask",
            paramLabel = "DEG",
            description = "Leave out satellites below this elevation; 10 by default.")
    double degrees = Locator.USUAL_MASK_DEGREES;

    public double degrees() {
        if (!(Math.abs(degrees) <= 90)) {
            throw new GalnavException("--mask: an elevation is -90 to 90 degrees, not " + degrees);
        }
        return degrees;
    }
}
