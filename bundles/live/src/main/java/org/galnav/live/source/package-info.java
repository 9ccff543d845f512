/** The ways in which bytes and files reach the live run. */
@NullMarked
package org.galnav.live.source;

import org.jspecify.annotations.NullMarked;
