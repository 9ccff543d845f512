package org.galnav.decoder;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.galnav.api.format.Framing;
import org.galnav.api.format.Repetition;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.coding.PortableKernel;
import org.galnav.decoder.combining.CombiningSynchroniser;
import org.galnav.decoder.combining.Schedule;
import org.galnav.decoder.reading.PageRules;
import org.galnav.decoder.reading.UnitDecoder;
import org.galnav.decoder.search.Tools;
import org.galnav.decoder.tracking.PageSynchroniser;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Decodes symbol streams with the best kernel that is there for each batch, so kernels may come and go meanwhile. */
@Component
public final class ViterbiSymbolDecoder implements SymbolDecoder {
    private final ViterbiKernel lastResort = new PortableKernel();
    private final Set<String> failedKernels = ConcurrentHashMap.newKeySet();
    private final Map<Framing, Schedule> schedules = new ConcurrentHashMap<>();

    @Reference
    private volatile List<ViterbiKernel> kernels;

    /** A decoder with the portable kernel, and in OSGi with every kernel that is registered. */
    public ViterbiSymbolDecoder() {
        this(List.of());
    }

    /** A decoder for a class path. It prefers the last kernel, and falls back on the portable one. */
    public ViterbiSymbolDecoder(List<ViterbiKernel> kernels) {
        this.kernels = List.copyOf(kernels);
    }

    @Override
    public Synchroniser open(Framing framing, boolean rescue, Listener listener) {
        return new PageSynchroniser(tools(framing, rescue), listener);
    }

    @Override
    public Synchroniser openCombining(Framing framing, Repetition repetition, Listener listener) {
        Schedule schedule = schedules.get(framing);
        if (schedule == null || !schedule.repetition().equals(repetition)) {
            schedule = new Schedule(framing, repetition);
            schedules.put(framing, schedule);
        }
        return new CombiningSynchroniser(tools(framing, true), schedule, listener);
    }

    private Tools tools(Framing framing, boolean rescue) {
        UnitDecoder units =
                (symbols, offset, count, inverted, bits) -> decode(framing, symbols, offset, count, inverted, bits);
        return Tools.of(framing, new PageRules(framing), units, rescue);
    }

    private void decode(Framing framing, byte[] symbols, int offset, int units, boolean inverted, long[] bits) {
        List<ViterbiKernel> present = kernels;
        for (int rank = present.size() - 1; rank >= 0; rank--) {
            ViterbiKernel kernel = present.get(rank);
            try {
                if (kernel.accepts(framing, units)) {
                    kernel.decode(framing, symbols, offset, units, inverted, bits);
                    return;
                }
            } catch (RuntimeException | LinkageError e) {
                String name = kernel.getClass().getName();
                if (failedKernels.add(name)) {
                    System.getLogger(getClass().getName())
                            .log(Level.WARNING, "the kernel " + name + " failed, so the next one is used: " + e);
                }
            }
        }
        lastResort.decode(framing, symbols, offset, units, inverted, bits);
    }
}
