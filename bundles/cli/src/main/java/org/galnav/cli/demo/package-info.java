/** {@code galnav demo}. */
@NullMarked
package org.galnav.cli.demo;

import org.jspecify.annotations.NullMarked;
