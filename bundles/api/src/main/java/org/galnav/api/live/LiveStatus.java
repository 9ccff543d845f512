package org.galnav.api.live;

import java.util.List;
import org.galnav.api.pipeline.SourceSummary;

/**
 * The live run at one moment.
 *
 * @param tasks the configured sources and exports, in order of name
 * @param sources what each open source has given
 * @param listeners how each listener keeps up
 */
public record LiveStatus(List<Task> tasks, List<SourceSummary> sources, List<Listener> listeners) {
    /** Copies the lists. */
    public LiveStatus {
        tasks = List.copyOf(tasks);
        sources = List.copyOf(sources);
        listeners = List.copyOf(listeners);
    }

    /**
     * A configured source or export.
     *
     * @param name such as {@code source rooftop}
     * @param state what it is doing, or what is wrong, in words
     * @param troubled whether something is wrong
     */
    public record Task(String name, String state, boolean troubled) {}

    /**
     * Numbers of events for one listener.
     *
     * @param name its class
     * @param queued those that wait for it
     * @param delivered those that it took
     * @param dropped those that found its queue full
     * @param failed those at which it threw
     */
    public record Listener(String name, long queued, long delivered, long dropped, long failed) {}
}
