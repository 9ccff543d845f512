/** What happens to the constellation, as records. The processor {@code monitor} publishes them. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.monitor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
