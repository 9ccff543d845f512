/** {@code galnav serve}. */
@NullMarked
package org.galnav.cli.serve;

import org.jspecify.annotations.NullMarked;
