package org.galnav.live;

import java.util.concurrent.TimeUnit;
import org.galnav.api.live.LiveListener;
import org.galnav.api.pipeline.Problem;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Logs damage in live sources, but no more of it than a log can bear. The status counts all of it. */
@Component(property = LiveListener.QUEUE + "=0")
public final class ProblemLog implements LiveListener {
    private static final int LINES_A_MINUTE = 20;

    private final Journal journal;
    private long minuteBegan = System.nanoTime();
    private int lines;

    @Activate
    public ProblemLog(@Reference Journal journal) {
        this.journal = journal;
    }

    @Override
    public void problem(Problem problem) {
        if (System.nanoTime() - minuteBegan > TimeUnit.MINUTES.toNanos(1)) {
            minuteBegan = System.nanoTime();
            lines = 0;
        }
        if (lines < LINES_A_MINUTE) {
            lines++;
            journal.warn(problem + (lines == LINES_A_MINUTE ? "; further problems this minute are only counted" : ""));
        }
    }
}
