/** The report of a run: what it gathers while pages come, and its views. */
@NullMarked
package org.galnav.report.run;

import org.jspecify.annotations.NullMarked;
