/** The views as JSON and as metrics. */
@NullMarked
package org.galnav.console.text;

import org.jspecify.annotations.NullMarked;
