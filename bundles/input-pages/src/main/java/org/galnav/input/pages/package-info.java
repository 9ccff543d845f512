/** Text files of decoded pages. */
@NullMarked
package org.galnav.input.pages;

import org.jspecify.annotations.NullMarked;
