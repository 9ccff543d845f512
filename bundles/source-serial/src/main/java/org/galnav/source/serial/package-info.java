/** Serial ports through jSerialComm, in a bundle of their own since that library brings native code. */
@NullMarked
package org.galnav.source.serial;

import org.jspecify.annotations.NullMarked;
