/** Hatanaka's compact RINEX, expanded by Orekit's filter. */
@NullMarked
package org.galnav.orbit.hatanaka;

import org.jspecify.annotations.NullMarked;
