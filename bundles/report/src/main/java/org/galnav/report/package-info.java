/** The reports. Each kind has a package of views, and all are built from the blocks of {@code html}. */
@NullMarked
package org.galnav.report;

import org.jspecify.annotations.NullMarked;
