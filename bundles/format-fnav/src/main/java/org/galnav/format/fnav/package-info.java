/** F/NAV, the message on E5a. */
@NullMarked
package org.galnav.format.fnav;

import org.jspecify.annotations.NullMarked;
