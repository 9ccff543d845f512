/** {@code galnav sky}. */
@NullMarked
package org.galnav.cli.sky;

import org.jspecify.annotations.NullMarked;
