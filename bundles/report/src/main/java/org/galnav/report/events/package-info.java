/** The report of {@code galnav monitor}. */
@NullMarked
package org.galnav.report.events;

import org.jspecify.annotations.NullMarked;
