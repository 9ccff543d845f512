package org.galnav.api.record;

import java.util.List;
import org.galnav.api.page.Page;

/**
 * Says that a run first got a record with the help of a {@link Page#combined() combined} page: one was among those that
 * its format read for it.
 *
 * @param record the record, which is published as well
 */
public record Combined(NavRecord record) implements NavRecord {
    @Override
    public Origin origin() {
        return record.origin();
    }

    @Override
    public Object key() {
        return List.of(record.getClass(), record.key());
    }
}
