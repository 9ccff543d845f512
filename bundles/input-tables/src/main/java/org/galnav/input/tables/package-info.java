/** Soft symbols among rows of numbers. Each input only yields the numbers; {@code SymbolFinder} finds the symbols. */
@NullMarked
package org.galnav.input.tables;

import org.jspecify.annotations.NullMarked;
