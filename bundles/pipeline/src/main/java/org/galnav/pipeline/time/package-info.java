/** Pages get their time. */
@NullMarked
package org.galnav.pipeline.time;

import org.jspecify.annotations.NullMarked;
