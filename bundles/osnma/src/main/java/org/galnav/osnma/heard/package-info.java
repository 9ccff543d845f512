/** What has been heard, none of it proved yet: pages by sub-frame, pieces of signed messages, and the data of a tag. */
@NullMarked
package org.galnav.osnma.heard;

import org.jspecify.annotations.NullMarked;
