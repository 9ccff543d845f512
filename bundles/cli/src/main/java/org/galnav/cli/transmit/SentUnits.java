package org.galnav.cli.transmit;

import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.cli.Terminal;

/** Follows the units on their way into the file: counts their symbols, shows progress, and warns of stand-ins. */
final class SentUnits {
    /** An ephemeris is valid for so long, s. */
    private static final double FRESH = 4 * 3600;

    private final Terminal terminal;
    private final Set<String> warned = new HashSet<>();
    private long symbols;

    SentUnits(Terminal terminal) {
        this.terminal = terminal;
    }

    long symbols() {
        return symbols;
    }

    Iterator<SentUnit> follow(Transmission channel, Iterator<SentUnit> units) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return units.hasNext();
            }

            @Override
            public SentUnit next() {
                SentUnit unit = units.next();
                symbols += unit.symbols().remaining();
                warnOfStandIns(channel, unit);
                TimeSpan span = channel.span();
                terminal.progress("transmitting", unit.start().secondsSince(span.from()) / span.seconds());
                return unit;
            }
        };
    }

    private void warnOfStandIns(Transmission channel, SentUnit unit) {
        Ephemeris set = unit.data().ephemeris();
        if ((set.message() == Ephemeris.Message.FNAV) != channel.signal().equals(Signal.E5A)) {
            warnOnce(set.satellite() + " has only " + set.message() + " ephemerides, which are sent on "
                    + channel.signal() + " as they are");
        }
        if (!set.health().known()) {
            warnOnce(set.satellite() + " has an ephemeris of unknown health, which is sent as healthy");
        }
        if (Math.abs(unit.start().secondsSince(set.orbit().toe())) > FRESH) {
            warnOnce(set.satellite()
                    + " at times sends an ephemeris whose toe is more than 4 h away, for want of another");
        }
    }

    private void warnOnce(String message) {
        if (warned.add(message)) {
            terminal.warn(message);
        }
    }
}
