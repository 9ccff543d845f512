package org.galnav.api.symbol;

import org.osgi.annotation.versioning.ConsumerType;

/** Decodes batches of units. The kernel with the highest {@code service.ranking} that supports a code is used. */
@ConsumerType
public interface ViterbiKernel {
    /** A short name, such as {@code portable}. */
    String name();

    /** A few words for a list of kernels. */
    String description();
}
