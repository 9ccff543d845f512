package org.galnav.api.processor;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ProviderType;

/** A processor's memory of one run, and the way out for its results. It is for use during calls from the pipeline. */
@ProviderType
public interface ProcessorContext {
    /** What the session was asked with; empty in a live run that named no settings. */
    Map<String, String> settings();

    /** Whether the run is live. */
    boolean live();

    /** When, by the host's clock, the present page or record reached the pipeline; empty for what was read from a file. */
    Optional<Instant> arrival();

    /**
     * What the processor keeps under a name, made on first use. It outlives the bundle, so it must be built of JDK and
     * API classes only: an object of the processor's own class would be useless to its successor.
     */
    <T> T memory(String name, Supplier<T> initial);

    /** The message format of a name that is installed now. Ask at each use, since its bundle may be updated. */
    default Optional<MessageFormat> format(String name) {
        return Optional.empty();
    }

    /** Hands a record to the listeners, the store and the other processors. Repeats are dropped. */
    void publish(NavRecord record);

    /** Reports a problem at a place such as {@code E11}. */
    void problem(String place, String cause);

    /** Says in one line how the work stands, for the status. */
    void status(String state, boolean troubled);
}
