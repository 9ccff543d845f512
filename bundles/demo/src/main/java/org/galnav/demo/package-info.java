/** The simulated receivers of {@code galnav demo --live}. Nothing runs without the configuration {@code org.galnav.demo}. */
@NullMarked
package org.galnav.demo;

import org.jspecify.annotations.NullMarked;
