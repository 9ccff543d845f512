/** The report of an error-rate experiment. */
@NullMarked
package org.galnav.report.simulation;

import org.jspecify.annotations.NullMarked;
