/** {@code galnav decode}. */
@NullMarked
package org.galnav.cli.decode;

import org.jspecify.annotations.NullMarked;
