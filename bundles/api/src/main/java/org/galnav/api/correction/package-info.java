/**
 * The corrections of the High Accuracy Service (HAS), as the processor {@code has} publishes them. Signs are the ICD's:
 * every correction is added.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.correction;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
