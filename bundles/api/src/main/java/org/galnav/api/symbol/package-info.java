/**
 * From symbols to pages. A symbol is a signed byte: positive for logic 0, negative for logic 1, larger where it is more
 * certain, and 0 where nothing is known.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.symbol;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
