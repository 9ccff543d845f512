/** The archives and compressions in which data centres serve their files. */
@NullMarked
package org.galnav.archive;

import org.jspecify.annotations.NullMarked;
