/** The components of the live run. The packages below do their work, and know nothing of them. */
@NullMarked
package org.galnav.live;

import org.jspecify.annotations.NullMarked;
