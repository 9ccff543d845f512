package org.galnav.api.live;

import java.util.List;
import org.galnav.api.record.NavRecord;
import org.galnav.api.state.NavigationState;
import org.osgi.annotation.versioning.ProviderType;

/** The records of the live run, without repeats. Of each type it keeps a configured number, those that came last. */
@ProviderType
public interface NavigationStore {
    /** A copy of the records of a type, in order of arrival; {@code NavRecord.class} gives all. */
    <T extends NavRecord> List<T> records(Class<T> type);

    /** What the records of this moment say is in force. Later records do not change its answers. */
    default NavigationState state() {
        return NavigationState.of(records(NavRecord.class));
    }

    /** How many records have been pushed out by newer ones. */
    long expired();
}
