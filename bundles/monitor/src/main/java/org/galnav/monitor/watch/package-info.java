/** One watch for each kind of event. Their state is in the pipeline's memory, so they can be replaced at any page. */
@NullMarked
package org.galnav.monitor.watch;

import org.jspecify.annotations.NullMarked;
