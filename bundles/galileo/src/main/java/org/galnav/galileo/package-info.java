/** What I/NAV and F/NAV share. It is exported for galnav's own bundles alone, and is no part of the API. */
@Export(
        attribute = "x-friends:=\"org.galnav.format.inav,org.galnav.format.fnav,org.galnav.simulator,"
                + "org.galnav.rtcm,org.galnav.input.gsc\"")
@Version("1.1.0")
@NullMarked
package org.galnav.galileo;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
