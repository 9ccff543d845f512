/** The messages of the test satellites GIOVE-A and GIOVE-B, as far as their layout is known. */
@NullMarked
package org.galnav.format.giove;

import org.jspecify.annotations.NullMarked;
