package org.galnav.pipeline.pages;

import java.nio.ByteBuffer;
import java.time.Instant;
import org.galnav.api.page.Page;
import org.galnav.pipeline.run.Handover;
import org.galnav.pipeline.run.PageShape;
import org.jspecify.annotations.Nullable;

/** The way from one channel's decoding to its parsing. Pages that cross to another thread are packed. */
final class Outlet {
    /** More than any format has types of page, or they would take turns at a route. */
    private static final int ROUTES = 64;

    private final Handover handover;
    private final ChannelLog parseLog;

    /** The latest for each type of page. */
    private final @Nullable Route[] routes = new Route[ROUTES];

    /** All that a packed page does not say itself. */
    private record Route(PageShape shape, ParseLane lane, boolean trusted, ChannelLog log)
            implements Handover.PackedStep {
        @Override
        public void take(ByteBuffer packed) {
            lane.step(shape.read(packed), trusted, null, log).run();
        }
    }

    Outlet(Handover handover, ChannelLog parseLog) {
        this.handover = handover;
        this.parseLog = parseLog;
    }

    /** Leaves a page for the lane of its format. Only one that is {@code trusted} is parsed. */
    void add(ParseLane lane, Page page, boolean trusted, @Nullable Instant arrived) {
        if (!handover.crossesThreads() || arrived != null) {
            handover.later(lane.step(page, trusted, arrived, parseLog));
            return;
        }
        int place = page.header().type().orElse(-1) & (ROUTES - 1);
        Route route = routes[place];
        if (route == null || route.trusted() != trusted || !route.shape().fits(page)) {
            route = new Route(PageShape.of(page), lane, trusted, parseLog);
            routes[place] = route;
        }
        route.shape().write(page, handover.laterPacked(route, PageShape.maxBytes(page)));
    }
}
