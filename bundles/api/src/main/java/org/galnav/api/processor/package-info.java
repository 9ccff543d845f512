/** The stage that sees all satellites. A plug-in registers one {@link Processor} service. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.processor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
