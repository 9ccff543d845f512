package org.galnav.api.correction;

import java.util.Optional;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/**
 * Says that a page had the service status "don't use", which discards every message received until then.
 *
 * @param origin its time is the end of that page
 */
public record HasStop(Origin origin) implements NavRecord {

    @Override
    public Object key() {
        return Optional.ofNullable(origin.time());
    }
}
