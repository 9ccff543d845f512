/** Recordings of the Galileo Experimental Test Receiver. */
@NullMarked
package org.galnav.input.getr;

import org.jspecify.annotations.NullMarked;
