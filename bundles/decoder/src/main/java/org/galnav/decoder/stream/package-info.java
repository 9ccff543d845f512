/** The symbols that are held, places among them, and the sync patterns there. */
@NullMarked
package org.galnav.decoder.stream;

import org.jspecify.annotations.NullMarked;
