package org.galnav.pipeline.parsing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.galnav.pipeline.processing.Findings;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.SourceLog;

/** The parsers of a run's sources. It keeps those that have ended for a while, so that the next file can go on with them. */
public final class RecordParser {
    private static final int MAX_ENDED_SOURCES = 32;

    private final Run run;
    private final Memories shared = new Memories();
    private final Deque<SourceParser> ended = new ArrayDeque<>();

    /** The latest first. */
    private final List<Memories> memories = new ArrayList<>();

    public RecordParser(Run run) {
        this.run = run;
    }

    /** This touches nothing that is shared, until the parser begins. */
    public SourceParser create(boolean recovery, SourceLog log, Findings findings) {
        return new SourceParser(shared, () -> memories, recovery, run.services(), log, findings);
    }

    public void begin(SourceParser parser) {
        memories.add(0, parser.own);
    }

    /** A live source gives up at once what it kept waiting. A recorded one may yet be continued by another. */
    public void end(SourceParser parser) {
        if (run.live()) {
            parser.finishAll();
        } else {
            for (SourceParser other : ended) {
                parser.continueWith(other);
            }
            for (SourceParser other : ended) {
                other.continueWith(parser);
            }
        }
        ended.add(parser);
        if (ended.size() > MAX_ENDED_SOURCES) {
            SourceParser oldest = ended.remove();
            oldest.finishAll();
            memories.remove(oldest.own);
        }
    }

    /** Lets each format publish what it keeps waiting for all sources together. */
    public void finishShared(Findings findings) {
        new SourceParser(shared, List::of, false, run.services(), run.log(Run.ALL_SOURCES), findings)
                .finish(shared, (format, satellite) -> true);
    }

    /** Ends the run, once its sources have ended. */
    public void finish(Findings findings) {
        ended.forEach(SourceParser::finishAll);
        ended.clear();
        memories.clear();
        finishShared(findings);
    }
}
