package org.galnav.osnma;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.osnma.trust.Anchors;
import org.galnav.osnma.trust.KeyFiles;
import org.galnav.osnma.trust.KeyRing;
import org.galnav.osnma.trust.StateFile;
import org.jspecify.annotations.Nullable;

/** A run's key ring, whose signed messages are kept in the pipeline's memory and in the state file. */
final class KeptKeys {
    private final ProcessorContext context;
    private final @Nullable Path file;
    private final KeyRing ring;
    private final List<Bits> inMemory;

    /** What the present anchors do not vouch for is not used, but stays in the file: it may be the anchors that are wrong. */
    private final List<Bits> foreign;

    KeptKeys(ProcessorContext context, Settings settings) {
        this.context = context;
        this.file = settings.state();
        Anchors anchors = settings.keys().isEmpty() ? Anchors.builtIn() : KeyFiles.read(settings.keys());
        List<Bits> stored = file == null ? List.of() : StateFile.read(file);
        this.ring = new KeyRing(anchors, context.memory("chain keys", HashMap::new));
        this.inMemory = context.memory("proofs", ArrayList::new);
        this.foreign = ring
                .restore(Stream.concat(stored.stream(), inMemory.stream())
                        .distinct()
                        .toList())
                .stream()
                .filter(stored::contains)
                .toList();
        if (!foreign.isEmpty()) {
            context.problem(
                    String.valueOf(file),
                    foreign.size() + " of its " + stored.size()
                            + " messages do not verify with the trusted keys, and are not used");
        }
    }

    KeyRing ring() {
        return ring;
    }

    void remember() {
        inMemory.clear();
        inMemory.addAll(ring.proofs());
    }

    void save() {
        if (file != null) {
            try {
                StateFile.write(
                        file,
                        Stream.concat(foreign.stream(), ring.proofs().stream())
                                .distinct()
                                .toList());
            } catch (GalnavException e) {
                context.problem("state", String.valueOf(e.getMessage()));
            }
        }
    }
}
