/** The comparison of our pages with a receiver's own. */
@NullMarked
package org.galnav.pages.verify;

import org.jspecify.annotations.NullMarked;
