/** Frame and sub-frame files. */
@NullMarked
package org.galnav.pages.frames;

import org.jspecify.annotations.NullMarked;
