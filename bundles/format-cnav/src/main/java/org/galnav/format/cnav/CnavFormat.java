package org.galnav.format.cnav;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.coding.Crc;
import org.galnav.format.cnav.page.HasPage;
import org.osgi.service.component.annotations.Component;

/** The C/NAV message: pages of 492 bits, one a second, with neither time nor sender. */
@Component(
        service = {MessageFormat.class, MessageEncoder.class},
        property = "service.ranking:Integer=-1")
public final class CnavFormat implements MessageEncoder {
    private static final Framing FRAMING = new Framing(
            Bits.ofBinary("1011011101110000"),
            1000,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(123, 8),
            1,
            PageCheck.after(HasPage.DATA_BITS, Crc.CRC_24Q),
            Map.of());

    /** It has a CRC of zero, and is what a dead channel gives. */
    private static final Bits ALL_ZEROS = Bits.builder(FRAMING.pageBits()).build();

    private static final List<Signal> SIGNALS = List.of(Signal.E6B);
    private static final PageHeader DUMMY =
            new PageHeader(PageHeader.Kind.DUMMY, OptionalInt.empty(), null, null, null);

    private final Crc crc = new Crc(FRAMING.check());
    private final TestSchedule schedule = new TestSchedule();

    @Override
    public String name() {
        return "cnav";
    }

    @Override
    public String description() {
        return "Galileo C/NAV, on E6-B";
    }

    @Override
    public List<Signal> signals() {
        return SIGNALS;
    }

    @Override
    public Framing framing() {
        return FRAMING;
    }

    @Override
    public boolean carriesTime() {
        return false;
    }

    @Override
    public Bits payload(Bits page) {
        return page.slice(0, HasPage.DATA_BITS);
    }

    @Override
    public Optional<String> limitation() {
        return Optional.of("C/NAV carries corrections only; add the I/NAV pages or a RINEX file of the same time");
    }

    @Override
    public PageHeader inspect(Bits page) {
        if (!crc.passes(page) || page.equals(ALL_ZEROS)) {
            return PageHeader.FAILED;
        }
        if (HasPage.isDummy(page)) {
            return DUMMY;
        }
        int type = HasPage.messageType(page);
        return PageHeader.of(type == HasPage.CORRECTIONS ? PageHeader.Kind.DATA : PageHeader.Kind.UNKNOWN, type);
    }

    /** A message is spread over all satellites, and a format sees one. */
    @Override
    public void parse(Page page, ParseContext context) {}

    @Override
    public Bits encode(Broadcast data, Signal signal, GstTime start) {
        return crc.sealed(ALL_ZEROS.toBuilder()
                .put(0, schedule.data(data.ephemeris().satellite(), start))
                .build());
    }
}
