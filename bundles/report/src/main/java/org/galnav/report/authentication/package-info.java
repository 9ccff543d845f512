/** The views of what OSNMA found. */
@NullMarked
package org.galnav.report.authentication;

import org.jspecify.annotations.NullMarked;
