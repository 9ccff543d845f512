/** For hosts that use Orekit themselves. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.orbit.orekit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
