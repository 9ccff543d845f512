/** Writing SP3, and comparing broadcast orbits with it. */
@NullMarked
package org.galnav.orbit.sp3;

import org.jspecify.annotations.NullMarked;
