/**
 * Joins the services that are present. Within a {@link DecodeSession}, each {@link SourceFeed} leads bytes through a
 * {@link ByteIntake}, symbols through a {@link SymbolChannel}, and pages through a {@link FormatLane} and a
 * {@link PageChannel}. All state between pages is made of API values, so it outlives the bundles that made it.
 */
@NullMarked
package org.galnav.pipeline;

import org.jspecify.annotations.NullMarked;
