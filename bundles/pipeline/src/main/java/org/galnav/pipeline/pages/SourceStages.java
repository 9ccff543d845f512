package org.galnav.pipeline.pages;

import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.pipeline.run.Handover;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.SourceLog;
import org.galnav.pipeline.time.SourceClock;

/**
 * What the channels of one source share while they decode.
 *
 * @param run the run with a listener that is called in the source's turn
 * @param clock the times that the source has shown in any format
 * @param streaming whether its pages arrive as they are sent
 * @param parseLog the log for the steps that are left with the handover
 */
public record SourceStages(
        Run run,
        DecodeOptions options,
        SourceLog log,
        SourceClock clock,
        boolean streaming,
        Handover handover,
        SourceLog parseLog) {}
