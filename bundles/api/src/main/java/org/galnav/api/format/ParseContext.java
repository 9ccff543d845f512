package org.galnav.api.format;

import java.util.List;
import org.galnav.api.page.Page;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A format's memory of one satellite, across its signals, and the way out for its records. */
@ProviderType
public interface ParseContext {
    /** The number of slots, which count from 0. */
    int SLOTS = 256;

    /** The page last kept in a slot, by this format or an earlier one of its name; null if there is none. */
    @Nullable
    Page recall(int slot);

    /** What other sources keep in a slot, the latest source first, where the format {@link MessageFormat#separatesSources}. */
    default List<Page> recallElsewhere(int slot) {
        return List.of();
    }

    /** Keeps a page in a slot, or empties the slot. */
    void keep(int slot, @Nullable Page page);

    /** Hands on a record. Repeats are dropped, so a format may publish what it has published before. */
    void publish(NavRecord record);

    /** Counts something that could not be used. The reason is a fixed phrase, such as {@code empty almanac slot}. */
    void skipped(String reason);

    /** Whether missing words may be rebuilt from an outer code. */
    boolean recoveryAllowed();
}
