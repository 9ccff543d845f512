/** The live run as plain values. The names of their components are those of the JSON, in snake case. */
@NullMarked
package org.galnav.console.view;

import org.jspecify.annotations.NullMarked;
