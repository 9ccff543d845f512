/** What the tests of every module share. */
@NullMarked
package org.galnav.testing;

import org.jspecify.annotations.NullMarked;
