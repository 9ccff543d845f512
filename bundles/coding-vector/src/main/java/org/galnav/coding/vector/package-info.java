/** The Viterbi kernel that uses the Vector API. */
@NullMarked
package org.galnav.coding.vector;

import org.jspecify.annotations.NullMarked;
