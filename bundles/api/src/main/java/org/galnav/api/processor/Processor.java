package org.galnav.api.processor;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Gets a run's pages and records from all satellites and sources, and publishes records and problems of its own. Among
 * services of one name, the one with the highest {@code service.ranking} is used. A live run uses every processor; a
 * run over recorded data uses those that it is asked for.
 */
@ConsumerType
public interface Processor {
    /** The name that a session is asked for, such as {@code osnma}. */
    String name();

    /** A few words for a list of processors. */
    String description();

    /** Whether it wants the pages of the message format of this name. Records always come. */
    default boolean wants(String format) {
        return true;
    }

    /**
     * Begins on a run, or takes it over from an earlier service of this name by way of {@link ProcessorContext#memory}.
     *
     * @throws GalnavException if the settings cannot be used
     */
    Processing open(ProcessorContext context);
}
