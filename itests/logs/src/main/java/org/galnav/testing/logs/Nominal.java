package org.galnav.testing.logs;

import java.io.ByteArrayOutputStream;
import java.nio.FloatBuffer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.simulator.transmit.SymbolTransmitter;

/** One channel of the nominal constellation without noise, from a time in GST such as {@code 2026-01-01T12:00}. */
public record Nominal(Satellite satellite, Signal signal, String from, int seconds) {
    private static final Transmitter TRANSMITTER = new SymbolTransmitter(
            new DefaultPipeline(List.of(), List.of(new InavFormat(), new FnavFormat()), List.of()));
    private static final BroadcastPlan PLAN = TRANSMITTER.nominal();

    /** As in an {@code .i8} file. */
    public byte[] symbols() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        units().forEachRemaining(unit -> {
            FloatBuffer symbols = unit.symbols();
            while (symbols.hasRemaining()) {
                bytes.write(Math.round(32 * symbols.get()));
            }
        });
        return bytes.toByteArray();
    }

    /** The pages that are sent whole. */
    public List<SentPage> pages() {
        boolean fnav = signal.equals(Signal.E5A);
        List<SentPage> pages = new ArrayList<>();
        for (Iterator<SentUnit> units = units(); units.hasNext(); ) {
            SentUnit first = units.next();
            if (first.intact()) {
                Bits bits =
                        fnav ? first.bits() : first.bits().concat(units.next().bits());
                pages.add(new SentPage(satellite, signal, first.start().plusSeconds(fnav ? 10 : 2), bits));
            }
        }
        return pages;
    }

    private Iterator<SentUnit> units() {
        GstTime start = GstTime.ofCalendar(LocalDateTime.parse(from));
        TimeSpan span = new TimeSpan(start, start.plusSeconds(seconds));
        return TRANSMITTER.transmit(
                PLAN, new Transmission(satellite, signal, span, OptionalDouble.empty(), 1, List.of()));
    }
}
