package org.galnav.pipeline;

import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.Signal;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/** A format for tests: pages of 16 bits, and a record for each odd-numbered page and the page before it. */
class PairFormat implements MessageFormat {
    private static final Framing FRAMING = new Framing(
            Bits.ofBinary("1100"),
            36,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(32, 1),
            1,
            PageCheck.after(8, 0x107),
            Map.of());

    private final String name;

    PairFormat(String name) {
        this.name = name;
    }

    static Bits page(int number) {
        return Bits.builder(16).put(0, 16, number).build();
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
    public List<Signal> signals() {
        return List.of(Signal.E1B);
    }

    @Override
    public Framing framing() {
        return FRAMING;
    }

    @Override
    public PageHeader inspect(Bits page) {
        return PageHeader.of(PageHeader.Kind.DATA, (int) page.unsigned(0, 16));
    }

    @Override
    public void parse(Page page, ParseContext context) {
        Page before = context.recall(0);
        context.keep(0, page);
        if (before != null && page.bits().get(15)) {
            context.publish(new Pair(
                    name,
                    before.header().type().getAsInt(),
                    page.header().type().getAsInt(),
                    Origin.of(page)));
        }
    }

    record Pair(String format, int first, int second, Origin origin) implements NavRecord {
        @Override
        public Object key() {
            return format + " " + first + "+" + second;
        }
    }
}
