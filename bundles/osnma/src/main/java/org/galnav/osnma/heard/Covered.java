package org.galnav.osnma.heard;

import java.util.List;
import org.galnav.api.Bits;

/**
 * The data that a tag should cover.
 *
 * @param pages those that it was taken from
 */
public record Covered(Bits data, List<Heard> pages) {

    /** That of an ephemeris. */
    public int iodNav() {
        return (int) data.unsigned(0, Inav.IOD_BITS);
    }
}
