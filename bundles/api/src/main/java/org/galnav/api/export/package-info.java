/** Writing records to files. A plug-in registers one {@link Exporter} service. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.export;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
