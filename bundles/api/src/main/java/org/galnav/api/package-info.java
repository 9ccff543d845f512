/** The values that everything else is made of: time, satellites, signals and bits. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
