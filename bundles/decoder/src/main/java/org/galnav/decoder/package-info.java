/** Page synchronisation and symbol decoding, for any framing. */
@NullMarked
package org.galnav.decoder;

import org.jspecify.annotations.NullMarked;
