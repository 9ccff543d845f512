/** Decoding with whichever inputs and formats are installed. Start at {@link Pipeline}. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.pipeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
