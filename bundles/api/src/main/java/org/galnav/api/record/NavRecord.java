package org.galnav.api.record;

import org.osgi.annotation.versioning.ConsumerType;

/** An immutable piece of navigation data. A plug-in may add types of its own. */
@ConsumerType
public interface NavRecord {
    /** Who sent it, on what and when. */
    Origin origin();

    /** What makes it this record: two of one class with equal keys are the same data, received twice. */
    Object key();

    /** The record to keep, given another with the same class and key. By default the one that was sent first. */
    default NavRecord merge(NavRecord same) {
        return same.origin().precedes(origin()) ? same : this;
    }
}
