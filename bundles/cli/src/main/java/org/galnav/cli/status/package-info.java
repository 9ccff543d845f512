/** {@code galnav status}. */
@NullMarked
package org.galnav.cli.status;

import org.jspecify.annotations.NullMarked;
