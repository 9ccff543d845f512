package org.galnav.simulator.transmit;

import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.coding.PageEncoder;
import org.galnav.simulator.Noise;

/** The units of one transmission, with noise and faults. Symbols are numbered as {@link Schedule} numbers them. */
final class UnitStream implements Iterator<SentUnit> {
    private final Framing framing;
    private final PageEncoder coder;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final Noise noise;
    private final long first;
    private final long end;
    private final List<Slip> faults;
    private final Deque<SentUnit> ready = new ArrayDeque<>();
    private long page;

    UnitStream(MessageEncoder encoder, BroadcastPlan plan, Transmission channel) {
        framing = encoder.framing();
        coder = new PageEncoder(framing);
        schedule = new Schedule(encoder, plan, channel);
        random = Noise.generator(
                channel.seed(),
                channel.satellite().svid(),
                channel.signal().name().hashCode());
        noise = new Noise(channel.ebN0Db().orElse(Double.POSITIVE_INFINITY), random.split());
        first = schedule.symbolAt(channel.span().from());
        end = schedule.symbolAt(channel.span().to());
        faults = channel.faults().stream()
                .map(fault -> new Slip(schedule.symbolAt(fault.time()), fault.flip(), fault.shift()))
                .toList();
        page = Math.floorDiv(first, framing.pageSymbols());
    }

    @Override
    public boolean hasNext() {
        return !ready.isEmpty() || Math.max(first, page * framing.pageSymbols()) < end;
    }

    @Override
    public SentUnit next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (ready.isEmpty()) {
            sendPage();
            page++;
        }
        return ready.remove();
    }

    private void sendPage() {
        Bits bits = schedule.bits(page);
        Bits coded = coder.encode(bits);
        long from = page * framing.pageSymbols();
        long to = from + framing.pageSymbols();
        boolean intact = from >= first && to <= end && faults.stream().noneMatch(fault -> fault.cuts(from, to));
        for (int unit = 0; unit < framing.unitsPerPage(); unit++) {
            int offset = unit * framing.unitSymbols();
            float[] symbols = new float[framing.unitSymbols()];
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = Noise.symbol(coded, offset + i);
            }
            noise.add(symbols, 0, framing.sync().length());
            int errors = noise.add(symbols, framing.sync().length(), symbols.length);
            ready.add(new SentUnit(
                    schedule.data(page),
                    schedule.start(page).plusSeconds(offset / (double) framing.symbolsPerSecond()),
                    bits.slice(unit * framing.unitBits(), framing.unitBits()),
                    arriving(symbols, from + offset),
                    errors,
                    intact));
        }
    }

    /** What the faults and the ends of the transmission leave of the symbols from number {@code start} on. */
    private FloatBuffer arriving(float[] symbols, long start) {
        long stop = Math.min(end, start + symbols.length);
        FloatBuffer out = FloatBuffer.allocate(symbols.length
                + faults.stream()
                        .filter(fault -> fault.symbol() >= start && fault.symbol() < stop)
                        .mapToInt(fault -> Math.max(0, fault.shift()))
                        .sum());
        for (long number = Math.max(first, start); number < stop; number++) {
            float symbol = symbols[(int) (number - start)];
            boolean lost = false;
            for (Slip fault : faults) {
                if (number == fault.symbol() && fault.shift() > 0) {
                    out.put(strays(fault.shift()));
                }
                symbol = fault.flip() && number >= fault.symbol() ? -symbol : symbol;
                lost |= number >= fault.symbol() && number < fault.resume();
            }
            if (!lost) {
                out.put(symbol);
            }
        }
        return out.flip();
    }

    private float[] strays(int count) {
        float[] strays = new float[count];
        for (int i = 0; i < count; i++) {
            strays[i] = random.nextBoolean() ? 1 : -1;
        }
        noise.add(strays, 0, count);
        return strays;
    }

    /** A fault just before a symbol. */
    private record Slip(long symbol, boolean flip, int shift) {
        long resume() {
            return symbol - Math.min(0, shift);
        }

        boolean cuts(long from, long to) {
            return symbol < to && resume() > from;
        }
    }
}
