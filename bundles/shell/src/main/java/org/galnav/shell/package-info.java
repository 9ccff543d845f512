/** The commands in Gogo and in Karaf's shell, under the scope {@code galnav}. */
@NullMarked
package org.galnav.shell;

import org.jspecify.annotations.NullMarked;
