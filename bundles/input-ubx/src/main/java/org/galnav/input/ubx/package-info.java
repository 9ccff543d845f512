/** Logs of u-blox receivers. */
@NullMarked
package org.galnav.input.ubx;

import org.jspecify.annotations.NullMarked;
