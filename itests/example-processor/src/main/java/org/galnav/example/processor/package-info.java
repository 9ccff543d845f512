/** The processor of the plug-in guide. */
@NullMarked
package org.galnav.example.processor;

import org.jspecify.annotations.NullMarked;
