package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.coding.PortableKernel;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.junit.jupiter.api.Test;

class KernelChoiceTest {
    private final List<String> used = new ArrayList<>();

    @Test
    void theHighestRankedKernelThatAcceptsIsUsed() {
        assertDecodesWith(
                new Spy("low", true, false), new Spy("high", true, false), new Spy("unwilling", false, false));

        assertThat(used).containsOnly("high");
    }

    @Test
    void aKernelThatThrowsGivesWayToTheNext() {
        assertDecodesWith(new Spy("sound", true, false), new Spy("broken", true, true));

        assertThat(used).startsWith("broken", "sound");
    }

    private void assertDecodesWith(ViterbiKernel... kernels) {
        Transmission sent = Transmission.random(Framings.INAV, 5, new Random(10));
        Decoded decoded = new Decoded();

        new ViterbiSymbolDecoder(List.of(kernels))
                .open(sent.framing, true, decoded)
                .feed(sent.symbols(), 0, sent.length());

        assertThat(decoded.validBits()).isEqualTo(sent.pages);
    }

    private final class Spy implements ViterbiKernel {
        private final String name;
        private final boolean willing;
        private final boolean broken;

        Spy(String name, boolean willing, boolean broken) {
            this.name = name;
            this.willing = willing;
            this.broken = broken;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String description() {
            return name;
        }

        @Override
        public boolean accepts(Framing framing, int units) {
            return willing;
        }

        @Override
        public void decode(Framing framing, byte[] symbols, int offset, int units, boolean inverted, long[] bits) {
            used.add(name);
            if (broken) {
                Arrays.fill(bits, -1);
                throw new NoClassDefFoundError("a class of a bundle that has gone");
            }
            new PortableKernel().decode(framing, symbols, offset, units, inverted, bits);
        }
    }
}
