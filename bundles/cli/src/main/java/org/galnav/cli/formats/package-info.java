/** {@code galnav formats}. */
@NullMarked
package org.galnav.cli.formats;

import org.jspecify.annotations.NullMarked;
