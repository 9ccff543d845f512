/** Pages, the channels they arrive on, and what happens to a channel's synchronisation. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.page;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
