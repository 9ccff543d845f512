/** The almanac that the European GNSS Service Centre publishes as XML. */
@NullMarked
package org.galnav.input.gsc;

import org.jspecify.annotations.NullMarked;
