/** Live streams: configured sources, listeners, the store and continuous export. */
@NullMarked
package org.galnav.live;

import org.jspecify.annotations.NullMarked;
