/** Gathers the licences of the libraries in the distribution and in the kar. */
@NullMarked
package org.galnav.notices;

import org.jspecify.annotations.NullMarked;
