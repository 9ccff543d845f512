/** An example of a host's own code. */
@NullMarked
package org.galnav.example.host;

import org.jspecify.annotations.NullMarked;
