/** What navigation message authentication (OSNMA) finds, as records. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.authentication;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
