/** Decoding in a running host: push data to {@link LiveDecoder}, and register a {@link LiveListener} service. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.live;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
