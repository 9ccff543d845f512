package org.galnav.api.record;

import java.util.List;
import org.galnav.api.Satellite;

/**
 * A secondary synchronisation pattern (SSP) that a satellite was seen to send on E1-B at the right time.
 *
 * @param satellite the satellite
 * @param pattern 1, 2 or 3, for a page that starts at GST modulo 6 s = 1, 3 or 5
 * @param origin where it was first seen
 */
public record SecondarySync(Satellite satellite, int pattern, Origin origin) implements NavRecord {
    @Override
    public Object key() {
        return List.of(satellite, pattern);
    }
}
