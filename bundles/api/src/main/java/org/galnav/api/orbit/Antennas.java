package org.galnav.api.orbit;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The satellites' antennas, from an ANTEX file. For one thread at a time. */
@ProviderType
public interface Antennas {

    /** The name of the model, such as {@code IGS20_2247}. */
    String model();

    /**
     * From the centre of mass to the ionosphere-free phase centre that a state refers to, m: that of E1 and E5a for F/NAV,
     * and otherwise that of E1 and E5b. Empty if the file has no antenna for the satellite at that time.
     */
    Optional<Ecef> offset(SatelliteState state);
}
