package org.galnav.itests.messages;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.record.ClockModel;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.Origin;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;

/** Makes, reads and changes pages for tests. */
final class Pages {
    static final Satellite E11 = new Satellite(11);

    private Pages() {}

    static int type(Page page) {
        return page.header().type().orElse(-1);
    }

    static int iodNav(Page page) {
        return (int) page.bits().unsigned(page.format().equals("inav") ? 8 : type(page) == 1 ? 12 : 6, 10);
    }

    static MessageEncoder format(Signal signal) {
        return signal.equals(Signal.E5A) ? Run.FNAV : Run.INAV;
    }

    /** A set whose every word depends on {@code seed}. */
    static Ephemeris ephemeris(Satellite satellite, int iodNav, GstTime toe, int seed) {
        Orbit orbit = new Orbit(
                toe,
                new Orbit.Elements(5440.6, 2e-4, 0.98, -1 + 0.01 * seed, 0.3, 0.02 * seed),
                new Orbit.Rates(3e-9, -5e-9, 1e-10),
                new Orbit.Harmonics(1e-6, 2e-6, 100 + seed, -50, 1e-8, 2e-8));
        SignalHealth good = SignalHealth.of(0, 0);
        Ephemeris.Status status = new Ephemeris.Status(
                new Sisa(107),
                new Health(good, good, good),
                OptionalDouble.of(0x1p-32 * seed),
                OptionalDouble.of(0x1p-30));
        return new Ephemeris(
                satellite,
                Ephemeris.Message.INAV,
                iodNav,
                orbit,
                new ClockModel(toe, 1e-6 * seed, 1e-12, 0),
                status,
                new Origin("test", null, Set.of(), null));
    }

    static Broadcast broadcast(Ephemeris ephemeris) {
        return new Broadcast(ephemeris, Map.of(), null, null, null, null);
    }

    /** The pages of some seconds of a signal, from the start of a sub-frame. */
    static List<Page> sent(Broadcast data, Signal signal, GstTime subframe, int seconds) {
        MessageEncoder format = format(signal);
        List<Page> pages = new ArrayList<>();
        for (double t = signal.equals(Signal.E1B) ? 1 : 0;
                t < seconds;
                t += format.framing().pageSeconds()) {
            GstTime start = subframe.plusSeconds(t);
            Bits bits = format.encode(data, signal, start);
            pages.add(new Page(
                    Channel.of("test", data.ephemeris().satellite(), signal),
                    format.name(),
                    bits,
                    format.inspect(bits),
                    TimeSpan.at(start),
                    null));
        }
        return pages;
    }

    static List<Page> sent(Ephemeris ephemeris, Signal signal, GstTime subframe, int seconds) {
        return sent(broadcast(ephemeris), signal, subframe, seconds);
    }

    static List<Page> only(List<Page> pages, Integer... types) {
        return pages.stream()
                .filter(page -> List.of(types).contains(type(page)))
                .toList();
    }

    static List<Page> without(List<Page> pages, Integer... types) {
        return pages.stream()
                .filter(page -> !List.of(types).contains(type(page)))
                .toList();
    }

    static List<Page> join(List<Page> first, List<Page> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The page with other bits, and a CRC to match. */
    static Page changed(Page page, UnaryOperator<Bits.Builder> change) {
        MessageFormat format = format(page.channel().signal());
        Bits bits = new Crc(format.framing().check())
                .sealed(change.apply(page.bits().toBuilder()).build());
        return new Page(page.channel(), page.format(), bits, format.inspect(bits), page.start(), null);
    }

    /** An I/NAV page with another word. */
    static Page withWord(Page page, Bits word) {
        return changed(page, bits -> bits.put(2, word.slice(0, 112)).put(122, word.slice(112, 16)));
    }

    static byte[] symbols(List<Page> pages) {
        ByteArrayOutputStream symbols = new ByteArrayOutputStream();
        for (Page page : pages) {
            new PageEncoder(format(page.channel().signal()).framing())
                    .encode(page.bits())
                    .toBinary()
                    .chars()
                    .forEach(bit -> symbols.write(bit == '0' ? 32 : -32));
        }
        return symbols.toByteArray();
    }
}
