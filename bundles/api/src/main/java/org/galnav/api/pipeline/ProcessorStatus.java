package org.galnav.api.pipeline;

/**
 * How one processor's work on a run stands.
 *
 * @param name the processor's name
 * @param state what it is doing, or what is wrong, in words
 * @param troubled whether something is wrong
 */
public record ProcessorStatus(String name, String state, boolean troubled) {}
