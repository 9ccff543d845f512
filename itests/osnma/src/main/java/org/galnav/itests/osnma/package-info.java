/** A small constellation with an OSNMA service of its own, for what the official vectors do not hold. */
@NullMarked
package org.galnav.itests.osnma;

import org.jspecify.annotations.NullMarked;
