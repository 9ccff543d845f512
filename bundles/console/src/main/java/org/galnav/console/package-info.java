/** The operator's page, in the Web Console and behind a read-only login of its own. */
@NullMarked
package org.galnav.console;

import org.jspecify.annotations.NullMarked;
