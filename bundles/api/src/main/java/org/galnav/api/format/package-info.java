/** What a message format provides. A plug-in registers one {@link MessageFormat} service. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
