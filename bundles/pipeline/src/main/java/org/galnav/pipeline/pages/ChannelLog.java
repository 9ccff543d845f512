package org.galnav.pipeline.pages;

import java.util.HashSet;
import java.util.Set;
import org.galnav.api.page.Channel;
import org.galnav.pipeline.run.SourceLog;

/** Reports each of a channel's problems once. */
public final class ChannelLog {
    private static final int MAX_DISTINCT_PROBLEMS = 10;

    private final String place;
    private final SourceLog source;
    private final ChannelTally tally;
    private final Set<String> reported = new HashSet<>();

    ChannelLog(Channel channel, SourceLog source, ChannelTally tally) {
        this.place = "channel " + channel.id();
        this.source = source;
        this.tally = tally;
    }

    public void reportOnce(String cause) {
        if (reported.size() < MAX_DISTINCT_PROBLEMS && reported.add(cause)) {
            source.problem(place, cause);
        }
    }

    /** Counts a page as lost. */
    void drop(String cause) {
        tally.drop();
        reportOnce(cause);
    }

    void skipped(String reason) {
        source.skipped(reason, 1);
    }
}
