/** The reports for one place on the ground: its sky, and its fixes. */
@NullMarked
package org.galnav.report.site;

import org.jspecify.annotations.NullMarked;
