package org.galnav.osnma.heard;

import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Page;
import org.galnav.osnma.message.Subframes;

/**
 * A good I/NAV page with a known time and sender.
 *
 * @param start when it was sent, to the second
 * @param by the latest true time at which it can have been received. It is evidence only for keys that were secret then
 * @param clocked whether the host's clock says so, and not merely the page's own time
 */
public record Heard(Page page, Satellite satellite, GstTime start, GstTime by, boolean clocked) {
    public static final int SECONDS = 2;

    public long subframe() {
        return Subframes.at(start);
    }

    /** When in its sub-frame it starts: on an odd second on E1-B, an even one on E5b. */
    public int second() {
        return (int) start.secondsOfWeek() % Subframes.SECONDS;
    }

    public boolean onE1() {
        return second() % 2 == 1;
    }

    /** If not, its time is wrong. */
    public boolean isOnItsSignal() {
        Signal signal = page.channel().signal();
        return signal == null || signal.equals(onE1() ? Signal.E1B : Signal.E5B);
    }

    /** Its place among the 15 of its signal. */
    public int number() {
        return second() / SECONDS;
    }

    public int wordType() {
        return page.header().type().orElse(-1);
    }

    public String source() {
        return page.channel().source();
    }

    /** Zero on E5b, and where the satellite sends no OSNMA. */
    public long osnma() {
        return onE1() ? Inav.osnma(page.bits()) : 0;
    }
}
