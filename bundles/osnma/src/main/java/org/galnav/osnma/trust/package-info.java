/** Whom to trust: from Merkle roots to public keys, root keys and chain keys, and what revokes each. */
@NullMarked
package org.galnav.osnma.trust;

import org.jspecify.annotations.NullMarked;
