package org.galnav.simulator.sets;

import org.galnav.api.simulation.SetMeasurements;

/** What one decoding made of one run, as in a {@link SetMeasurements.Point}. Without an ephemeris, the time is infinite. */
record Outcome(long sets, long setsFound, long wrongSets, long pages, long validPages, double firstSeconds) {}
