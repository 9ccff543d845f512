package org.galnav.api.record;

import java.util.List;

/**
 * Says that the content of a record is proved to be Galileo's.
 *
 * @param record the record as decoded from the proved bits, dated by when they were sent
 * @param origin its format names the method, such as {@code osnma}, and its time is when the proof was complete
 */
public record Authentication(NavRecord record, Origin origin) implements NavRecord {
    @Override
    public Object key() {
        return List.of(record.getClass(), record.key());
    }
}
