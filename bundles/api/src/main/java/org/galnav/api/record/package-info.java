/** Navigation data. Values are SI and angles are in radians, unless a name or its Javadoc says otherwise. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.record;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
