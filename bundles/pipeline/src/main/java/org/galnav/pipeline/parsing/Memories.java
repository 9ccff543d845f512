package org.galnav.pipeline.parsing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.galnav.api.Satellite;
import org.jspecify.annotations.Nullable;

/** The memories of one source, or those that all sources share, by format and satellite. */
final class Memories {
    private final Map<String, @Nullable Memory[]> byFormat = new LinkedHashMap<>();

    Memory of(String format, Satellite satellite) {
        @Nullable Memory[] all = byFormat.get(format);
        if (all == null) {
            all = new Memory[Satellite.MAX_SVID + 1];
            byFormat.put(format, all);
        }
        Memory memory = all[satellite.svid()];
        if (memory == null) {
            memory = new Memory();
            all[satellite.svid()] = memory;
        }
        return memory;
    }

    @Nullable
    Memory find(String format, Satellite satellite) {
        @Nullable Memory[] all = byFormat.get(format);
        return all == null ? null : all[satellite.svid()];
    }

    void forEach(Visitor visitor) {
        byFormat.forEach((format, all) -> {
            for (int svid = 1; svid < all.length; svid++) {
                if (all[svid] != null) {
                    visitor.visit(format, new Satellite(svid), all[svid]);
                }
            }
        });
    }

    interface Visitor {
        void visit(String format, Satellite satellite, Memory memory);
    }
}
