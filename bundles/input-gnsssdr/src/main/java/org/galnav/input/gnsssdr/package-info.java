/** What the software receiver GNSS-SDR writes and sends. Its sample counter keeps each satellite's symbols in step. */
@NullMarked
package org.galnav.input.gnsssdr;

import org.jspecify.annotations.NullMarked;
