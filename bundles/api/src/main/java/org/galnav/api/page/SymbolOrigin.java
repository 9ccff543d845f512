package org.galnav.api.page;

/**
 * How a page was found in a symbol stream.
 *
 * @param index the place of its first sync symbol, counted from 0
 * @param inverted whether the stream's polarity was reversed there
 * @param rescued whether plain Viterbi decoding failed and list decoding found the page
 */
public record SymbolOrigin(long index, boolean inverted, boolean rescued) {}
