/** From a source's bytes to the input that reads them. */
@NullMarked
package org.galnav.pipeline.bytes;

import org.jspecify.annotations.NullMarked;
