/** Receiver logs made by the transmitter. */
@NullMarked
package org.galnav.testing.logs;

import org.jspecify.annotations.NullMarked;
