/**
 * What every command is built on. A command is a {@link Subcommand} component of any bundle, present while the services
 * that it needs are. Those of this bundle have a package each, and keep the component names that they were released with.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.cli;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
