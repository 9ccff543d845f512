/** {@code galnav locate}. */
@NullMarked
package org.galnav.cli.locate;

import org.jspecify.annotations.NullMarked;
