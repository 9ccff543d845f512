/** What every stage needs: the services that are present, and the way to report. */
@NullMarked
package org.galnav.pipeline.run;

import org.jspecify.annotations.NullMarked;
