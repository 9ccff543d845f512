/** Work on whole recordings: comparing their pages with a receiver's, listing them by frame, and writing simulated ones. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.recording;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
