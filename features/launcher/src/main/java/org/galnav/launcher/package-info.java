/** Starts Felix with the bundles of the distribution and runs one command. */
@NullMarked
package org.galnav.launcher;

import org.jspecify.annotations.NullMarked;
