/** What the store does not keep: when each satellite was heard, how strongly, and how many of its pages were lost. */
@NullMarked
package org.galnav.console.traffic;

import org.jspecify.annotations.NullMarked;
