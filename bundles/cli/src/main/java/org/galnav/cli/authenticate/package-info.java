/** {@code galnav authenticate}, and the options with which other commands use authenticated records only. */
@NullMarked
package org.galnav.cli.authenticate;

import org.jspecify.annotations.NullMarked;
