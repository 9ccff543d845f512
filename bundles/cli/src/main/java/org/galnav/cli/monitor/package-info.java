/** {@code galnav monitor}. */
@NullMarked
package org.galnav.cli.monitor;

import org.jspecify.annotations.NullMarked;
