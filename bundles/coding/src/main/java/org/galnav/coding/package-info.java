/** Building blocks of message formats: checks, codes and field layouts. */
@Export
@Version("1.0.0")
@NullMarked
package org.galnav.coding;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
