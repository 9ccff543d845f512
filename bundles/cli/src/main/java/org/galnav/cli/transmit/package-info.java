/** {@code galnav transmit}. */
@NullMarked
package org.galnav.cli.transmit;

import org.jspecify.annotations.NullMarked;
