/** From pages to records, with the memory that formats keep here. */
@NullMarked
package org.galnav.pipeline.parsing;

import org.jspecify.annotations.NullMarked;
