/** The commands. Each is a {@link Subcommand} component, present while the services that it needs are. */
@NullMarked
package org.galnav.cli;

import org.jspecify.annotations.NullMarked;
