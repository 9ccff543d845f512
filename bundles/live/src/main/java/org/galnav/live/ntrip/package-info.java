/** The client's side of NTRIP, versions 1 and 2. Java's own HTTP clients refuse the replies of version 1. */
@NullMarked
package org.galnav.live.ntrip;

import org.jspecify.annotations.NullMarked;
