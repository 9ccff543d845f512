/** The experiment that sends the real message, and counts the ephemerides that come out. */
@NullMarked
package org.galnav.simulator.sets;

import org.jspecify.annotations.NullMarked;
