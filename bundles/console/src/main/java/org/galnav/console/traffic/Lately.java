package org.galnav.console.traffic;

import java.util.Map;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/**
 * How a satellite is being received, by all sources together.
 *
 * @param heard the start of its last valid page
 * @param lostShare of its pages in the last 10 to 15 minutes, from 0 to 1
 * @param cn0 the strongest of the last minute on each signal, dB-Hz
 */
public record Lately(@Nullable GstTime heard, @Nullable Double lostShare, Map<Signal, Double> cn0) {}
