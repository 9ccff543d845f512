package org.galnav.galileo;

import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Page;

/** Questions about pages whose times may be known only within bounds. Each answer holds for the worst case. */
public final class PageTimes {
    private PageTimes() {}

    /** Whether two pages surely started within some seconds of each other. */
    public static boolean within(double seconds, Page one, Page other) {
        TimeSpan first = one.start();
        TimeSpan second = other.start();
        long nanos = (long) (seconds * 1e9);
        return first != null
                && second != null
                && first.to().nanos() - second.from().nanos() <= nanos
                && second.to().nanos() - first.from().nanos() <= nanos;
    }

    /** The latest that a page can have started. It must have bounds. */
    public static GstTime latest(Page page) {
        return Objects.requireNonNull(page.start()).to();
    }
}
