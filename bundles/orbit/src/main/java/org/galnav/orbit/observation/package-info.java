/**
 * Galileo pseudoranges from RINEX observation files. Orekit's parser holds a whole file in memory and gives up on it at
 * the first line that it does not know, so they are read here by column, an epoch at a time.
 */
@NullMarked
package org.galnav.orbit.observation;

import org.jspecify.annotations.NullMarked;
