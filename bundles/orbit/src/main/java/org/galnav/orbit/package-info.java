/** Satellite states from navigation records, and the Orekit time scales and frames that this bundle works in. */
@NullMarked
package org.galnav.orbit;

import org.jspecify.annotations.NullMarked;
