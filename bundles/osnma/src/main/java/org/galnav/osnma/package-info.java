/** Open Service Navigation Message Authentication, as a processor. */
@NullMarked
package org.galnav.osnma;

import org.jspecify.annotations.NullMarked;
