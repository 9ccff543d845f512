/** Logs of Septentrio receivers. */
@NullMarked
package org.galnav.input.sbf;

import org.jspecify.annotations.NullMarked;
