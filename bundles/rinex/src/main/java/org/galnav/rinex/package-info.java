/** RINEX navigation files, written and read. */
@NullMarked
package org.galnav.rinex;

import org.jspecify.annotations.NullMarked;
