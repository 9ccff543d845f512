/**
 * The High Accuracy Service. Pages from all satellites go into a {@link org.galnav.has.Pool}, whose gatherings restore and
 * check messages; the {@link org.galnav.has.Interpreter} reads each with its mask.
 */
@NullMarked
package org.galnav.has;

import org.jspecify.annotations.NullMarked;
