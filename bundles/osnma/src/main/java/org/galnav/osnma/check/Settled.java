package org.galnav.osnma.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.galnav.api.Bits;
import org.galnav.api.processor.ProcessorContext;

/** What has been judged in each sub-frame of the window, so that nothing counts twice: from two receivers, or after a swap. */
public final class Settled {
    private final Map<Long, Set<Bits>> bySubframe;

    public Settled(ProcessorContext context) {
        bySubframe = context.memory("settled", HashMap::new);
    }

    public void forget(long subframe) {
        bySubframe.remove(subframe);
    }

    boolean has(long subframe, Bits item) {
        return bySubframe.getOrDefault(subframe, Set.of()).contains(item);
    }

    /** Whether it is new. */
    boolean add(long subframe, Bits item) {
        return bySubframe.computeIfAbsent(subframe, any -> new HashSet<>()).add(item);
    }
}
