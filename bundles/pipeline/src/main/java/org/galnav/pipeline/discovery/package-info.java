/** Finds and makes components where there is no framework. */
@NullMarked
package org.galnav.pipeline.discovery;

import org.jspecify.annotations.NullMarked;
