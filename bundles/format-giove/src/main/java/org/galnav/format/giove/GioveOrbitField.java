package org.galnav.format.giove;

import java.util.List;
import java.util.Optional;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/**
 * One orbit parameter of the sending satellite. The known ones are too few for an orbit.
 *
 * @param name {@code omega0}, {@code i0}, {@code m0} or {@code i_dot}
 * @param value rad, or rad/s for {@code i_dot}
 * @param page the PGCNT of the page that carried it
 * @param origin where it came from
 */
public record GioveOrbitField(String name, double value, int page, Origin origin) implements NavRecord {
    @Override
    public Object key() {
        return List.of(Optional.ofNullable(origin.sender()), name, value);
    }
}
