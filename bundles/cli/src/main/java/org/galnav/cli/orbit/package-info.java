/** What {@code positions}, {@code sky} and {@code locate} share. */
@NullMarked
package org.galnav.cli.orbit;

import org.jspecify.annotations.NullMarked;
