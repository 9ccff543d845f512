package org.galnav.benchmarks;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Framing;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.galnav.simulator.transmit.SymbolTransmitter;

/** One channel's symbols, made beforehand and kept outside the heap that is measured. */
record Recording(Channel channel, Framing framing, ByteBuffer symbols) {
    static final int CHANNELS = 108;

    private static final int SATELLITES = 24;
    private static final List<Signal> SIGNALS = List.of(Signal.E1B, Signal.E5B, Signal.E5A);
    private static final int AMPLITUDE = 32;

    static Recording of(int number, Pipeline pipeline, int seconds, double ebN0Db) {
        Satellite satellite = new Satellite(number / SIGNALS.size() % SATELLITES + 1);
        Signal signal = SIGNALS.get(number % SIGNALS.size());
        Framing framing = pipeline.formats().stream()
                .filter(format -> format.signals().contains(signal))
                .findFirst()
                .orElseThrow()
                .framing();
        GstTime start = GstTime.ofWeek(1330, 0);
        Transmission transmission = new Transmission(
                satellite,
                signal,
                new TimeSpan(start, start.plusSeconds(seconds)),
                OptionalDouble.of(ebN0Db),
                number,
                List.of());
        Transmitter transmitter = new SymbolTransmitter(pipeline);
        ByteBuffer symbols = ByteBuffer.allocateDirect(seconds * framing.symbolsPerSecond());
        transmitter.transmit(transmitter.nominal(), transmission).forEachRemaining(unit -> {
            for (FloatBuffer values = unit.symbols(); values.hasRemaining(); ) {
                symbols.put((byte)
                        Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, Math.round(AMPLITUDE * values.get()))));
            }
        });
        return new Recording(
                new Channel("benchmark", Integer.toString(number), satellite, signal, false), framing, symbols.flip());
    }
}
