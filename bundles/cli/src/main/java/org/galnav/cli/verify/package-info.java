/** {@code galnav verify}. */
@NullMarked
package org.galnav.cli.verify;

import org.jspecify.annotations.NullMarked;
