package org.galnav.osnma.heard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.galnav.osnma.message.Adkd;
import org.jspecify.annotations.Nullable;

/** Words in and out of I/NAV pages. What is in the words is left to the I/NAV format, which this borrows. */
public final class Inav {
    public static final String FORMAT = "inav";

    /** Words 1 to 4 have an IODnav, and are what the parity words restore. */
    static final int LAST_WORD_WITH_IOD = 4;

    static final int IOD_BITS = 10;
    static final int STATUS_WORD = 5;
    static final int UTC_WORD = 6;
    static final int GGTO_WORD = 10;

    private static final int PAGE_BITS = 240;
    private static final int WORD_BITS = 128;
    private static final int TYPE_BITS = 6;
    private static final int EVEN_DATA = 2;
    private static final int EVEN_DATA_BITS = 112;
    private static final int ODD_DATA = 122;
    private static final int FLAGS = 67;
    private static final int FLAG_BITS = 6;
    private static final int OSNMA = 138;
    private static final int OSNMA_BITS = 40;
    private static final int FIRST_PARITY_WORD = 17;

    private final Supplier<Optional<MessageFormat>> format;
    private @Nullable MessageFormat lastSeen;

    /** The format is asked for at each use, since its bundle may be updated. */
    public Inav(Supplier<Optional<MessageFormat>> format) {
        this.format = format;
    }

    static long osnma(Bits page) {
        return page.unsigned(OSNMA, OSNMA_BITS);
    }

    static Bits word(Bits page) {
        return page.slice(EVEN_DATA, EVEN_DATA_BITS).concat(page.slice(ODD_DATA, WORD_BITS - EVEN_DATA_BITS));
    }

    static int iodNav(Bits page) {
        return (int) page.unsigned(EVEN_DATA + TYPE_BITS, IOD_BITS);
    }

    /** Whether a word can be part of a tag's data, or restore a part. */
    public static boolean isCovered(int wordType) {
        return (wordType >= 1 && wordType <= UTC_WORD) || wordType == GGTO_WORD || isParity(wordType);
    }

    static boolean hasIod(int wordType) {
        return wordType >= 1 && wordType <= LAST_WORD_WITH_IOD;
    }

    static boolean isParity(int wordType) {
        return wordType >= FIRST_PARITY_WORD && wordType < FIRST_PARITY_WORD + LAST_WORD_WITH_IOD;
    }

    /** Whether two pages are alike in all that OSNMA reads. */
    static boolean agree(Bits one, Bits other) {
        return osnma(one) == osnma(other) && word(one).equals(word(other));
    }

    /** Of two words 5: whether their health differs, and nothing else that tags cover. */
    static boolean differInFlagsOnly(Bits one, Bits other) {
        int flags = EVEN_DATA + FLAGS;
        return one.unsigned(flags, FLAG_BITS) != other.unsigned(flags, FLAG_BITS)
                && one.slice(EVEN_DATA, FLAGS).equals(other.slice(EVEN_DATA, FLAGS));
    }

    /** Words 1 to 4, from any four of them and their parity words; empty if those do not belong together. */
    Optional<List<Bits>> restore(List<Heard> pages) {
        Heard first = pages.get(0);
        Scratch scratch = parse(pages.stream()
                .map(heard ->
                        page(first.satellite(), first.start(), word(heard.page().bits())))
                .toList());
        Map<Integer, Bits> words = new TreeMap<>();
        for (Page kept : scratch.slots.values()) {
            int type = kept.header().type().orElse(0);
            if (hasIod(type)) {
                words.put(type, word(kept.bits()));
            }
        }
        return words.size() == LAST_WORD_WITH_IOD ? Optional.of(List.copyOf(words.values())) : Optional.empty();
    }

    /**
     * The records that the format reads from covered bits alone: all other bits of the words are zero. Status and system
     * data come with a reception too, since it matters who sent them when.
     */
    public List<NavRecord> decode(Satellite satellite, Adkd adkd, Bits data, GstTime sent) {
        List<Page> pages = new ArrayList<>();
        int at = 0;
        for (Adkd.Part part : adkd.parts()) {
            Bits word = Bits.builder(WORD_BITS)
                    .put(0, TYPE_BITS, part.word())
                    .put(part.offset(), data.slice(at, part.length()))
                    .build();
            pages.add(page(satellite, sent, word));
            at += part.length();
        }
        return parse(pages).records.stream()
                .flatMap(record ->
                        record instanceof Reception heard ? Stream.of(heard.record(), heard) : Stream.of(record))
                .distinct()
                .toList();
    }

    /** Lets go of a format that has been replaced. One that has only left is still used. */
    public void followFormat() {
        format.get().ifPresent(present -> lastSeen = present);
    }

    private Scratch parse(List<Page> pages) {
        followFormat();
        MessageFormat inav = lastSeen;
        if (inav == null) {
            throw new GalnavException("OSNMA needs the I/NAV format, which is not installed");
        }
        Scratch scratch = new Scratch();
        pages.forEach(page -> inav.parse(page, scratch));
        inav.finish(scratch);
        return scratch;
    }

    private static Page page(Satellite satellite, GstTime start, Bits word) {
        Bits bits = Bits.builder(PAGE_BITS)
                .put(EVEN_DATA, word.slice(0, EVEN_DATA_BITS))
                .put(ODD_DATA, word.slice(EVEN_DATA_BITS, WORD_BITS - EVEN_DATA_BITS))
                .build();
        PageHeader header = PageHeader.of(PageHeader.Kind.DATA, (int) word.unsigned(0, TYPE_BITS));
        return new Page(Channel.of("osnma", satellite, Signal.E1B), FORMAT, bits, header, TimeSpan.at(start), null);
    }

    /** A memory that starts empty, so that nothing but the given words can reach a record. */
    private static final class Scratch implements ParseContext {
        private final Map<Integer, Page> slots = new HashMap<>();
        private final List<NavRecord> records = new ArrayList<>();

        @Override
        public @Nullable Page recall(int slot) {
            return slots.get(slot);
        }

        @Override
        public void keep(int slot, @Nullable Page page) {
            slots.compute(slot, (any, old) -> page);
        }

        @Override
        public void publish(NavRecord record) {
            records.add(record);
        }

        @Override
        public void skipped(String reason) {}

        @Override
        public boolean recoveryAllowed() {
            return true;
        }
    }
}
