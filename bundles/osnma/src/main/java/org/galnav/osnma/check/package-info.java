/** The checks, from signatures down to tags, and what they publish. Their state is in the pipeline's memory. */
@NullMarked
package org.galnav.osnma.check;

import org.jspecify.annotations.NullMarked;
