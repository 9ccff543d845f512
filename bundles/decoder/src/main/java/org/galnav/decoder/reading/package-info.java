/** Decodes the page at one place, and judges whether it was sent. */
@NullMarked
package org.galnav.decoder.reading;

import org.jspecify.annotations.NullMarked;
