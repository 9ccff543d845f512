package org.galnav.format.inav;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.ParseContext;
import org.galnav.api.format.Repetition;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.Ephemeris;
import org.galnav.coding.Crc;
import org.galnav.coding.Layout;
import org.galnav.galileo.EphemerisAssembler;
import org.galnav.galileo.Fields;
import org.galnav.galileo.StatusHistory;
import org.galnav.galileo.SystemData;
import org.galnav.galileo.Word;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The I/NAV message: pages of two halves, each a second long. A satellite's two signals feed one set. */
@Component(service = {MessageFormat.class, MessageEncoder.class})
public final class InavFormat implements MessageEncoder {
    private static final List<Signal> SIGNALS = List.of(Signal.E1B, Signal.E5B);

    private final Crc crc = new Crc(InavPage.FRAMING.check());
    private final OuterCode outerCode = new OuterCode();
    private final InavSchedule schedule = new InavSchedule(outerCode);
    private final SystemData system =
            new SystemData(InavWords::word, InavWords.WORD_5, InavWords.WORD_6, InavWords.WORD_10);
    private final IntegrityWord integrity = new IntegrityWord();
    private final EphemerisAssembler ephemerides = new EphemerisAssembler(
            Ephemeris.Message.INAV,
            InavWords::word,
            InavWords.BASIC.subList(1, 1 + EphemerisAssembler.PARTS),
            InavWords.WORD_5);
    private final StatusHistory statuses = new StatusHistory(Ephemeris.Message.INAV, InavWords::word, InavWords.WORD_5);
    private final SetRecovery recovery = new SetRecovery(outerCode, ephemerides);

    /** By word type: the header, if it is the same for all such words. */
    private final @Nullable PageHeader[] plainHeaders = IntStream.range(0, Fields.modulus(Fields.TYPE))
            .mapToObj(InavFormat::plainHeader)
            .toArray(PageHeader[]::new);

    @Override
    public String name() {
        return "inav";
    }

    @Override
    public String description() {
        return "Galileo I/NAV, on E1-B and E5b";
    }

    @Override
    public List<Signal> signals() {
        return SIGNALS;
    }

    @Override
    public Framing framing() {
        return InavPage.FRAMING;
    }

    @Override
    public Optional<Repetition> repetition() {
        return Optional.of(InavRepetition.REPETITION);
    }

    @Override
    public Optional<FrameLayout> frameLayout(Signal signal) {
        return Optional.of(InavSchedule.frame(signal));
    }

    @Override
    public Bits payload(Bits page) {
        return InavPage.wordBits(page);
    }

    @Override
    public PageHeader inspect(Bits page) {
        if (!InavPage.isEvenThenOdd(page) || !crc.passes(page)) {
            return PageHeader.FAILED;
        }
        if (InavPage.isAlert(page)) {
            return new PageHeader(PageHeader.Kind.ALERT, OptionalInt.empty(), null, null, null);
        }
        int type = InavPage.wordType(page);
        PageHeader plain = plainHeaders[type];
        if (plain != null) {
            return plain;
        }
        Word word = InavWords.word(page);
        PageHeader.Clock clock =
                type == 0 && word.getInt(InavWords.TIME_FLAG) != InavWords.TIME_IS_VALID ? null : word.clock();
        Signal signal = clock == null ? null : InavSchedule.signalAt(clock.secondsOfWeek());
        return new PageHeader(PageHeader.Kind.DATA, OptionalInt.of(type), word.sender(), signal, clock);
    }

    @Override
    public void parse(Page page, ParseContext context) {
        // Word 0 holds only the time, which is in the header.
        if (InavPage.wordType(page.bits()) != 0) {
            parseWord(page, context);
        }
        parseBesideWord(page, context);
    }

    private void parseWord(Page page, ParseContext context) {
        Word word = InavWords.word(page.bits());
        switch (word.type()) {
            case 1, 2, 3, 4 -> {
                ephemerides.addPart(page, word, context);
                recovery.add(page, word, context);
            }
            case 5 -> {
                statuses.add(page, context);
                ephemerides.addStatus(page, context);
                system.parseIonosphere(page, word, context);
            }
            case 6 -> system.parseUtc(page, word, context);
            case 7, 8, 9 -> AlmanacWords.parse(page, word, context);
            case 10 -> {
                AlmanacWords.parse(page, word, context);
                system.parseGgto(page, word, context);
            }
            case 16 -> ReducedWord.parse(page, word, context);
            case 17, 18, 19, 20 -> recovery.add(page, word, context);
            case 22 -> integrity.parse(page, word, context);
            default -> {} // No other type is data.
        }
    }

    @Override
    public void parseOther(Page page, ParseContext context) {
        switch (page.header().kind()) {
            case DUMMY -> statuses.add(page, context);
            case UNKNOWN -> parseBesideWord(page, context);
            default -> {} // An alert page has none of the nominal fields.
        }
    }

    @Override
    public boolean separatesSources() {
        return true;
    }

    /** The fields of E1-B that do not depend on the word. */
    private static void parseBesideWord(Page page, ParseContext context) {
        Optional<GstTime> start = page.time();
        if (start.isPresent() && Signal.E1B.equals(page.channel().signal())) {
            ReturnLink.parse(page, start.get(), context);
            SyncPatterns.parse(page, start.get(), context);
        }
    }

    @Override
    public void finish(ParseContext context) {
        ephemerides.finish(context);
        statuses.finish(context);
        system.finish(context);
    }

    @Override
    public Bits encode(Broadcast data, Signal signal, GstTime start) {
        return crc.sealed(schedule.page(data, signal, start));
    }

    private static @Nullable PageHeader plainHeader(int type) {
        Layout layout = InavWords.layout(type);
        if (layout == null) {
            return PageHeader.of(type == Fields.DUMMY_TYPE ? PageHeader.Kind.DUMMY : PageHeader.Kind.UNKNOWN, type);
        }
        return layout.has(Fields.TOW) || layout.has(Fields.SVID) ? null : PageHeader.of(PageHeader.Kind.DATA, type);
    }
}
