package org.galnav.simulator.sets;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.pages.CssrlibInput;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.simulator.Noise;
import org.galnav.simulator.transmit.SymbolTransmitter;

/** The pages of one signal, and the symbols that they arrive as. */
final class Scene {
    static final InavFormat INAV = new InavFormat();
    static final FnavFormat FNAV = new FnavFormat();
    static final Pipeline PIPELINE = pipeline(INAV, FNAV);
    static final Transmitter TRANSMITTER = new SymbolTransmitter(PIPELINE);
    static final Satellite SATELLITE = new Satellite(7);

    final MessageFormat format;
    final List<Bits> pages;

    Scene(MessageFormat format, List<Bits> pages) {
        this.format = format;
        this.pages = new ArrayList<>(pages);
    }

    static Pipeline pipeline(MessageFormat... formats) {
        return new DefaultPipeline(List.of(new CssrlibInput()), List.of(formats), List.of(new ViterbiSymbolDecoder()));
    }

    /** The nominal constellation's message from a time of week on, with random OSNMA bits. */
    static Scene nominal(Signal signal, int second, int seconds) {
        MessageFormat format = signal.equals(Signal.E5A) ? FNAV : INAV;
        GstTime from = GstTime.ofWeek(1330, second);
        Transmission transmission = new Transmission(
                SATELLITE, signal, new TimeSpan(from, from.plusSeconds(seconds)), OptionalDouble.empty(), 0, List.of());
        OrbitalPages orbital = new OrbitalPages(format, new SplittableRandom(second));
        List<Bits> pages = new ArrayList<>();
        for (Iterator<SentUnit> units = TRANSMITTER.transmit(TRANSMITTER.nominal(), transmission); units.hasNext(); ) {
            SentUnit first = units.next();
            Bits page = signal.equals(Signal.E5A)
                    ? first.bits()
                    : first.bits().concat(units.next().bits());
            pages.add(orbital.asInOrbit(page, first.start()));
        }
        return new Scene(format, pages);
    }

    /** Sets a field in some of the pages of a type. */
    void set(int type, int offset, int width, long value, int fromPage, int toPage) {
        Crc crc = new Crc(format.framing().check());
        for (int i = fromPage; i < toPage; i++) {
            if (format.inspect(pages.get(i)).type().orElseThrow() == type) {
                pages.set(
                        i,
                        crc.sealed(pages.get(i).toBuilder()
                                .put(offset, width, value)
                                .build()));
            }
        }
    }

    byte[] symbols(double ebN0Db) {
        return symbols(page -> ebN0Db);
    }

    /** Each page at its own Eb/N0, and all at one power, as behind a gain control. */
    byte[] symbols(IntToDoubleFunction ebN0Db) {
        Framing framing = format.framing();
        PageEncoder encoder = new PageEncoder(framing);
        SplittableRandom random = new SplittableRandom(pages.get(0).hashCode());
        byte[] symbols = new byte[pages.size() * framing.pageSymbols()];
        for (int page = 0; page < pages.size(); page++) {
            Bits coded = encoder.encode(pages.get(page));
            double amplitude = Math.pow(10, ebN0Db.applyAsDouble(page) / 20);
            for (int i = 0; i < coded.length(); i++) {
                double value = (amplitude * Noise.symbol(coded, i) + random.nextGaussian()) / Math.hypot(amplitude, 1);
                symbols[page * coded.length() + i] = (byte) Math.max(-127, Math.min(127, Math.round(32 * value)));
            }
        }
        return symbols;
    }

    /** The number of the page that was sent where one was found, if no symbols were lost. */
    int number(Page page) {
        return Math.round(Objects.requireNonNull(page.symbols()).index()
                / (float) format.framing().pageSymbols());
    }

    /** What the CRC covers. */
    Bits checked(Bits page) {
        return page.slice(0, format.framing().check().offset());
    }

    /** The ephemerides of these pages, without noise. */
    List<Object> sets() {
        return Heard.of(symbols(30)).sets().stream().map(Ephemeris::key).toList();
    }
}
