/** From a channel's symbols to its pages. */
@NullMarked
package org.galnav.pipeline.symbols;

import org.jspecify.annotations.NullMarked;
