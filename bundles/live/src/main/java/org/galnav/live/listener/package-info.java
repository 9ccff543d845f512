/** The delivery of events to listeners. */
@NullMarked
package org.galnav.live.listener;

import org.jspecify.annotations.NullMarked;
