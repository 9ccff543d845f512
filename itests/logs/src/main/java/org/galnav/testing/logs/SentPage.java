package org.galnav.testing.logs;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;

/** A page with its tails, and the time at which it ended. */
public record SentPage(Satellite satellite, Signal signal, GstTime end, Bits bits) {}
