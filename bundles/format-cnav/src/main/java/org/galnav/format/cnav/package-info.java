/** The Galileo C/NAV message on E6-B. Its pages carry the High Accuracy Service, which a processor puts together. */
@NullMarked
package org.galnav.format.cnav;

import org.jspecify.annotations.NullMarked;
