/** From navigation data to answers: satellite states, SP3, the sky over a site and the receiver's position. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.orbit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
