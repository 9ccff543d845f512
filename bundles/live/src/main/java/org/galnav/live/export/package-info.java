/** The files of a continuous export, and the records that wait for them. */
@NullMarked
package org.galnav.live.export;

import org.jspecify.annotations.NullMarked;
