/** Watches the constellation: the processor {@code monitor}, and the files of its events. */
@NullMarked
package org.galnav.monitor;

import org.jspecify.annotations.NullMarked;
