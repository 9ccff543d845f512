/** {@code galnav positions}. */
@NullMarked
package org.galnav.cli.positions;

import org.jspecify.annotations.NullMarked;
