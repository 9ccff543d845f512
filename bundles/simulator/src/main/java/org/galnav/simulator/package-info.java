/** The error-rate experiment, and the noise that the transmitter shares with it. */
@NullMarked
package org.galnav.simulator;

import org.jspecify.annotations.NullMarked;
