/** Looks for the places where pages are. */
@NullMarked
package org.galnav.decoder.search;

import org.jspecify.annotations.NullMarked;
