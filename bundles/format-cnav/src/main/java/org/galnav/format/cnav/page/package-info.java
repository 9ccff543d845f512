/** The content of a C/NAV page and the code across pages, which the format shares with the HAS processor alone. */
@Export(attribute = "x-friends:=\"org.galnav.has\"")
@Version("1.1.0")
@NullMarked
package org.galnav.format.cnav.page;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
