/** The page in the Felix Web Console. */
@NullMarked
package org.galnav.console;

import org.jspecify.annotations.NullMarked;
