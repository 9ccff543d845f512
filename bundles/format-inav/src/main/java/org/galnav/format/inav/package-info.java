/** I/NAV, the message on E1-B and E5b. */
@NullMarked
package org.galnav.format.inav;

import org.jspecify.annotations.NullMarked;
