/** An example of a plug-in. */
@NullMarked
package org.galnav.example.format;

import org.jspecify.annotations.NullMarked;
