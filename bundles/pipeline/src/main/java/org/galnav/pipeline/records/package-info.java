/** A run's records: each is reported once, and so is a conflict between two. */
@NullMarked
package org.galnav.pipeline.records;

import org.jspecify.annotations.NullMarked;
