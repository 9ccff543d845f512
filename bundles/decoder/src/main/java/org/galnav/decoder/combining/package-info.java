/** Completes pages that fail alone, from their repeats and from what their format expects. */
@NullMarked
package org.galnav.decoder.combining;

import org.jspecify.annotations.NullMarked;
