/** What OSNMA's messages hold, and the cryptography that checks each. Nothing here knows whom to trust. */
@NullMarked
package org.galnav.osnma.message;

import org.jspecify.annotations.NullMarked;
