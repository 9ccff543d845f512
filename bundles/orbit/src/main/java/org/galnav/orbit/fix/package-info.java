/** The receiver's position from pseudoranges. */
@NullMarked
package org.galnav.orbit.fix;

import org.jspecify.annotations.NullMarked;
