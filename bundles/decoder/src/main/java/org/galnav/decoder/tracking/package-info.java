/** Follows the pages of a stream, and reports them in order. */
@NullMarked
package org.galnav.decoder.tracking;

import org.jspecify.annotations.NullMarked;
