/** {@code galnav simulate}. */
@NullMarked
package org.galnav.cli.simulate;

import org.jspecify.annotations.NullMarked;
