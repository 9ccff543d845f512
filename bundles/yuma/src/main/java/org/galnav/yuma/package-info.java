/** Yuma almanacs, written and read. */
@NullMarked
package org.galnav.yuma;

import org.jspecify.annotations.NullMarked;
