/** A bundle that brings a command of its own. */
@NullMarked
package org.galnav.example.command;

import org.jspecify.annotations.NullMarked;
