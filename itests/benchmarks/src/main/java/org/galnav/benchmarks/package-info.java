/** JMH benchmarks. Their rates are in millions a second: bits for kernels, symbols for the synchroniser. */
@NullMarked
package org.galnav.benchmarks;

import org.jspecify.annotations.NullMarked;
