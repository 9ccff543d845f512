/** Galileo ephemerides as RTCM 3 messages 1045 and 1046, read and written. */
@NullMarked
package org.galnav.rtcm;

import org.jspecify.annotations.NullMarked;
