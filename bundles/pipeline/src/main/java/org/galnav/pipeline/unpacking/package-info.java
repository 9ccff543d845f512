/** From a file as it is stored to the plain files within it. */
@NullMarked
package org.galnav.pipeline.unpacking;

import org.jspecify.annotations.NullMarked;
