/** Views of navigation records and of their orbits. */
@NullMarked
package org.galnav.report.records;

import org.jspecify.annotations.NullMarked;
