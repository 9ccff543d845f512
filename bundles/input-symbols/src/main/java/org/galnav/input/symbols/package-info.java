/** Files of bare symbols, each one channel. */
@NullMarked
package org.galnav.input.symbols;

import org.jspecify.annotations.NullMarked;
