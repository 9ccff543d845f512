/**
 * Joins the services that are present. Each package below is a stage, and uses only those after it in this list:
 * {@code session}, {@code bytes}, {@code symbols}, {@code pages}, {@code time}, {@code parsing}, {@code processing},
 * {@code records}, {@code run}. All state between pages is made of API values, so it outlives the bundles that made it.
 */
@NullMarked
package org.galnav.pipeline;

import org.jspecify.annotations.NullMarked;
