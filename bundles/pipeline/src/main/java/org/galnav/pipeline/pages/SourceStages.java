package org.galnav.pipeline.pages;

import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.pipeline.parsing.SourceParser;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.SourceLog;
import org.galnav.pipeline.time.SourceClock;

/**
 * What the channels of one source share.
 *
 * @param clock the times that the source has shown in any format
 * @param streaming whether its pages arrive as they are sent
 */
public record SourceStages(
        Run run, DecodeOptions options, SourceLog log, SourceClock clock, SourceParser parser, boolean streaming) {}
