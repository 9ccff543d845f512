/** Work on pages by their place in the frame, which {@link PagePlaces} finds. */
@NullMarked
package org.galnav.pages;

import org.jspecify.annotations.NullMarked;
