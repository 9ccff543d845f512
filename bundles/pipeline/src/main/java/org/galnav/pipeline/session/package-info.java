/** A run and its sources, put together from the stages. */
@NullMarked
package org.galnav.pipeline.session;

import org.jspecify.annotations.NullMarked;
