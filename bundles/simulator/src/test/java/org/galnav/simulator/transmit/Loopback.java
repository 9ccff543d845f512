package org.galnav.simulator.transmit;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.RecordSet;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.pages.CssrlibInput;
import org.galnav.pipeline.DefaultPipeline;

/** One channel, transmitted without noise and decoded with nothing known about it. */
final class Loopback implements DecodeListener {
    static final Pipeline PIPELINE = new DefaultPipeline(
            List.of(new CssrlibInput()),
            List.of(new InavFormat(), new FnavFormat()),
            List.of(new ViterbiSymbolDecoder()));
    static final Transmitter TRANSMITTER = new SymbolTransmitter(PIPELINE);

    final List<SentUnit> sent = new ArrayList<>();
    final List<Page> pages = new ArrayList<>();
    final List<SyncEvent> events = new ArrayList<>();
    final RecordSet records;

    Loopback(
            BroadcastPlan plan,
            Satellite satellite,
            Signal signal,
            GstTime from,
            double seconds,
            Transmission.Fault... faults) {
        TimeSpan span = new TimeSpan(from, from.plusSeconds(seconds));
        TRANSMITTER
                .transmit(plan, new Transmission(satellite, signal, span, OptionalDouble.empty(), 1, List.of(faults)))
                .forEachRemaining(sent::add);
        ByteBuffer bytes = ByteBuffer.allocate(symbols());
        for (SentUnit unit : sent) {
            for (FloatBuffer symbols = unit.symbols(); symbols.hasRemaining(); ) {
                bytes.put((byte) (32 * symbols.get()));
            }
        }
        Session session = PIPELINE.open(this);
        try (session) {
            session.feed("sent", DecodeOptions.DEFAULT)
                    .symbols(Channel.unidentified("sent", "0"), bytes.array(), 0, bytes.capacity());
        }
        records = RecordSet.of(session.records());
    }

    int symbols() {
        return sent.stream().mapToInt(unit -> unit.symbols().remaining()).sum();
    }

    List<Ephemeris> sentEphemerides() {
        return sent.stream().map(unit -> unit.data().ephemeris()).distinct().toList();
    }

    @Override
    public void page(Page page) {
        pages.add(page);
    }

    @Override
    public void sync(Channel channel, SyncEvent event) {
        events.add(event);
    }
}
