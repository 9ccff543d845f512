/** Simulated signals: error rates over a noisy channel, and symbol streams to test a receiver with. */
@Export
@Version("1.1.0")
@NullMarked
package org.galnav.api.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
