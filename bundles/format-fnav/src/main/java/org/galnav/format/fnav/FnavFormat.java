package org.galnav.format.fnav;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.ParseContext;
import org.galnav.api.format.Repetition;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.Ephemeris;
import org.galnav.coding.Crc;
import org.galnav.galileo.AlmanacGroup;
import org.galnav.galileo.AlmanacSlot;
import org.galnav.galileo.EphemerisAssembler;
import org.galnav.galileo.Fields;
import org.galnav.galileo.Slots;
import org.galnav.galileo.StatusHistory;
import org.galnav.galileo.SystemData;
import org.galnav.galileo.Values;
import org.galnav.galileo.Word;
import org.osgi.service.component.annotations.Component;

/** The F/NAV message: pages of 244 bits, each ten seconds long. */
@Component(service = {MessageFormat.class, MessageEncoder.class})
public final class FnavFormat implements MessageEncoder {
    private static final Framing FRAMING = new Framing(
            Bits.ofBinary("101101110000"),
            50,
            ConvolutionalCode.GALILEO,
            new Framing.Interleaver(61, 8),
            1,
            PageCheck.after(FnavPages.DATA_BITS, Crc.CRC_24Q),
            Map.of());

    /** It has a CRC of zero, and is what a dead channel gives. */
    private static final Bits ALL_ZEROS = Bits.builder(FRAMING.pageBits()).build();

    private static final List<Signal> SIGNALS = List.of(Signal.E5A);
    private static final int PAGE_5_SLOT = Slots.FREE;

    /** Page 6 follows its page 5 by 50 s, and the previous group's by 150 s. */
    private static final double ALMANAC_SECONDS = 120;

    private final StatusHistory statuses = new StatusHistory(Ephemeris.Message.FNAV, FnavPages::word, FnavPages.PAGE_1);
    private final Crc crc = new Crc(FRAMING.check());
    private final SystemData system =
            new SystemData(FnavPages::word, FnavPages.PAGE_1, FnavPages.PAGE_4, FnavPages.PAGE_4);
    private final EphemerisAssembler ephemerides = new EphemerisAssembler(
            Ephemeris.Message.FNAV,
            FnavPages::word,
            FnavPages.ALL.subList(0, EphemerisAssembler.PARTS),
            FnavPages.PAGE_1);

    @Override
    public String name() {
        return "fnav";
    }

    @Override
    public String description() {
        return "Galileo F/NAV, on E5a";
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
    public Optional<Repetition> repetition() {
        return Optional.of(FnavRepetition.of(FRAMING));
    }

    @Override
    public Optional<FrameLayout> frameLayout(Signal signal) {
        return Optional.of(FnavSchedule.FRAME);
    }

    @Override
    public Bits payload(Bits page) {
        return page.slice(0, FnavPages.DATA_BITS);
    }

    @Override
    public PageHeader inspect(Bits page) {
        if (!crc.passes(page) || page.equals(ALL_ZEROS)) {
            return PageHeader.FAILED;
        }
        int type = FnavPages.type(page);
        if (!FnavPages.isKnown(type)) {
            return PageHeader.of(type == Fields.DUMMY_TYPE ? PageHeader.Kind.DUMMY : PageHeader.Kind.UNKNOWN, type);
        }
        Word word = FnavPages.word(page);
        return new PageHeader(PageHeader.Kind.DATA, OptionalInt.of(type), word.sender(), null, word.clock());
    }

    @Override
    public void parse(Page page, ParseContext context) {
        Word word = FnavPages.word(page.bits());
        switch (word.type()) {
            case 1 -> {
                ephemerides.addPart(page, word, context);
                statuses.add(page, context);
                ephemerides.addStatus(page, context);
                system.parseIonosphere(page, word, context);
            }
            case 4 -> {
                ephemerides.addPart(page, word, context);
                system.parseUtc(page, word, context);
                system.parseGgto(page, word, context);
            }
            case 5 -> {
                context.keep(PAGE_5_SLOT, page);
                AlmanacSlot.FIRST.parse(word, page, context);
            }
            case 6 -> completeAlmanacs(page, word, context);
            default -> ephemerides.addPart(page, word, context);
        }
    }

    @Override
    public void parseOther(Page page, ParseContext context) {
        if (page.header().kind() == PageHeader.Kind.DUMMY) {
            statuses.add(page, context);
        }
    }

    @Override
    public boolean separatesSources() {
        return true;
    }

    @Override
    public void finish(ParseContext context) {
        ephemerides.finish(context);
        statuses.finish(context);
        system.finish(context);
    }

    @Override
    public Bits encode(Broadcast data, Signal signal, GstTime start) {
        return crc.sealed(
                ALL_ZEROS.toBuilder().put(0, FnavSchedule.data(data, start)).build());
    }

    private static void completeAlmanacs(Page page, Word word, ParseContext context) {
        Optional<Word> before = AlmanacGroup.before(PAGE_5_SLOT, FnavPages::word, page, ALMANAC_SECONDS, context);
        if (before.isEmpty()) {
            context.skipped("part of an almanac whose other part is missing");
            return;
        }
        Values values = word.and(before.get());
        AlmanacSlot.SECOND.parse(values.and(FnavPages.joinOmega0(values)), page, context);
        AlmanacSlot.THIRD.parse(values, page, context);
    }
}
