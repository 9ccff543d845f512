package org.galnav.example.format;

import java.util.Arrays;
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
import org.galnav.coding.Crc;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.osgi.service.component.annotations.Component;

/** A made-up message: page 1 carries a satellite's temperature and page 2 its voltage, tied together by an issue. */
@Component
public final class ExampleFormat implements MessageFormat {
    private static final Field TYPE = Field.unsigned("type", 6);
    private static final Field ISSUE = Field.unsigned("issue", 10);
    private static final Field VALUE = Field.signed("value", 16, 0.01);
    private static final Layout PAGE = Layout.of(TYPE, ISSUE, VALUE).spare(2);

    // 34 bits of data, 24 of CRC and 6 of tail are 128 coded symbols.
    private static final Framing FRAMING = new Framing(
            Bits.ofHex("1ACF"),
            144,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(16, 8),
            1,
            PageCheck.after(PAGE.length(), Crc.CRC_24Q),
            Map.of());

    private final Crc crc = new Crc(FRAMING.check());

    @Override
    public String name() {
        return "example";
    }

    @Override
    public String description() {
        return "an example of a plug-in";
    }

    @Override
    public List<Signal> signals() {
        return List.of(new Signal("beacon"));
    }

    @Override
    public Framing framing() {
        return FRAMING;
    }

    @Override
    public PageHeader inspect(Bits page) {
        if (!crc.passes(page)) {
            return PageHeader.FAILED;
        }
        int type = (int) PAGE.read(TYPE, page);
        return PageHeader.of(type == 1 || type == 2 ? PageHeader.Kind.DATA : PageHeader.Kind.UNKNOWN, type);
    }

    @Override
    public void parse(Page page, ParseContext context) {
        context.keep(page.header().type().orElseThrow(), page);
        Page first = context.recall(1);
        Page second = context.recall(2);
        if (first != null && second != null && PAGE.read(ISSUE, first.bits()) == PAGE.read(ISSUE, second.bits())) {
            context.publish(new Telemetry(
                    (int) PAGE.read(ISSUE, page.bits()),
                    PAGE.read(VALUE, first.bits()),
                    PAGE.read(VALUE, second.bits()),
                    Origin.of(page)));
        }
    }

    /** A record type of the plug-in's own. */
    public record Telemetry(int issue, double celsius, double volts, Origin origin) implements NavRecord {
        @Override
        public Object key() {
            return Arrays.asList(origin.sender(), issue, celsius, volts);
        }
    }
}
