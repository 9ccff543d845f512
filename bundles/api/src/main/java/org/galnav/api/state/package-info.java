/** What was in force at a time, as opposed to what was sent. Start at {@link NavigationState}. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.state;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
