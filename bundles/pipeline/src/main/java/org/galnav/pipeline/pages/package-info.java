/** Pages get their check and their sender, and wait while their format is away. */
@NullMarked
package org.galnav.pipeline.pages;

import org.jspecify.annotations.NullMarked;
