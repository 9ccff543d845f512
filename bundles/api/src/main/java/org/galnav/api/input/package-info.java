/** What a reader of files and streams provides. A plug-in registers one {@link Input} service. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.input;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
