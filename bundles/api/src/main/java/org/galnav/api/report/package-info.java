/** Reports to look at, each one HTML file that needs no network. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
