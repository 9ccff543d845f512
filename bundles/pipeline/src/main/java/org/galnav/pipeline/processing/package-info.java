/** The pages and records of all sources go through the processors, in order of time. */
@NullMarked
package org.galnav.pipeline.processing;

import org.jspecify.annotations.NullMarked;
