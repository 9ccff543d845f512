package org.galnav.api.state;

import org.galnav.api.record.NavRecord;

/**
 * System data: what most healthy satellites are sending, or else sent last.
 *
 * @param <T> the type of record
 * @param record the data
 * @param doubtful whether it is from an unhealthy satellite, for want of any other
 */
public record InForce<T extends NavRecord>(T record, boolean doubtful) {}
