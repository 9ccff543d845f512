package org.galnav.format.giove;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.NavRecord;
import org.galnav.coding.Crc;
import org.junit.jupiter.api.Test;

class GioveFormatTest {
    /** Real E1-B pages of GIOVE-B, from PGCNT 253 on. */
    private static final List<Bits> REAL = Stream.of(
                    "1fa1e1cd12849f34c11400000345c0",
                    "1fc1e6df10fc1e0555540000025580",
                    "1fe0003d45b046801d480000030d00",
                    "20015555555555555554000003aec0",
                    "202155555555555555540000017500",
                    "204155555555555555540000003280",
                    "20615555555555555554000002e940")
            .map(Bits::ofHex)
            .toList();

    private final MessageFormat e1b = new GioveE1bFormat();

    @Test
    void realPagesPassAndGiveTheirCounters() {
        assertThat(REAL)
                .map(page -> e1b.inspect(page).type().orElseThrow())
                .containsExactly(253, 254, 255, 256, 257, 258, 259);
    }

    @Test
    void anyChangedBitBeforeTheTailFailsTheCheck() {
        Bits page = REAL.get(0);

        assertThat(IntStream.range(0, 114)
                        .mapToObj(bit -> page.toBuilder()
                                .put(bit, 1, page.get(bit) ? 0 : 1)
                                .build()))
                .map(e1b::inspect)
                .containsOnly(PageHeader.FAILED);
    }

    @Test
    void aPageOfZerosIsNoPageThoughItsCrcFits() {
        assertThat(e1b.inspect(Bits.builder(120).build())).isEqualTo(PageHeader.FAILED);
    }

    @Test
    void theFourKnownFieldsHaveThePublishedValues() {
        assertThat(fields(e1b))
                .map(field -> String.format(Locale.ROOT, "%d %s %.12e", field.page(), field.name(), field.value()))
                .containsExactly(
                        "253 omega0 2.956294301661e+00",
                        "253 i0 9.768762177641e-01",
                        "254 m0 2.987405206149e+00",
                        "254 i_dot 1.714357124141e-10");
    }

    @Test
    void nothingIsReadFromSignalsWhoseLayoutIsNotKnown() {
        assertThat(fields(new GioveE5bFormat())).isEmpty();
        assertThat(fields(new GioveE1aFormat())).isEmpty();
    }

    @Test
    void anE5aPageHasItsCounterFirstAndTwoHundredAndTwentyBitsOfPayload() {
        MessageFormat e5a = new GioveE5aFormat();
        Bits page = new Crc(PageCheck.after(226, 0x18AF))
                .sealed(Bits.builder(244).put(0, 6, 60).put(225, 1, 1).build());

        assertThat(e5a.framing().pageSymbols()).isEqualTo(500);
        assertThat(e5a.inspect(page)).isEqualTo(PageHeader.of(PageHeader.Kind.DATA, 60));
        assertThat(e5a.payload(page).toBinary()).isEqualTo("0".repeat(219) + "1");
    }

    private static List<GioveOrbitField> fields(MessageFormat format) {
        List<GioveOrbitField> fields = new ArrayList<>();
        ParseContext context = new ParseContext() {
            @Override
            public void publish(NavRecord record) {
                fields.add((GioveOrbitField) record);
            }

            @Override
            public Page recall(int slot) {
                return null;
            }

            @Override
            public void keep(int slot, Page page) {}

            @Override
            public void skipped(String reason) {}

            @Override
            public boolean recoveryAllowed() {
                return false;
            }
        };
        Channel channel = Channel.of("test", new Satellite(16), format.signals().get(0));
        REAL.forEach(bits ->
                format.parse(new Page(channel, format.name(), bits, format.inspect(bits), null, null), context));
        return fields;
    }
}
