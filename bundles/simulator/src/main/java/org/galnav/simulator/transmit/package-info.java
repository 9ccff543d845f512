/** The transmitter: plans of what satellites send, and the symbol streams that follow from them. */
@NullMarked
package org.galnav.simulator.transmit;

import org.jspecify.annotations.NullMarked;
