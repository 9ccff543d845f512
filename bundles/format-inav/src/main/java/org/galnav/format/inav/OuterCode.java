package org.galnav.format.inav;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.coding.ReedSolomon;
import org.galnav.galileo.EphemerisAssembler;
import org.galnav.galileo.Fields;
import org.galnav.galileo.ValueMap;
import org.galnav.galileo.Values;
import org.galnav.galileo.Word;

/** The Reed-Solomon code word that words 1 to 4 and 17 to 20 make together: ICD 5.1.13. */
final class OuterCode {
    static final int FIRST_PARITY_TYPE = 17;

    /** The two low bits of IODnav. */
    static final Field IOD_LOW = Field.unsigned("IODnav, low bits", 2);

    private static final Field FIRST_OCTET = Field.unsigned("first parity octet", Byte.SIZE);

    /** Every one of the eight words ends in this many octets of the code word. */
    private static final int BODY_OCTETS = 14;

    private static final int BODY_OFFSET = InavPage.WORD_BITS - BODY_OCTETS * Byte.SIZE;

    static final Layout LAYOUT = Layout.of(Fields.TYPE, FIRST_OCTET, IOD_LOW).spare(BODY_OCTETS * Byte.SIZE);

    private static final int PARITY_OCTETS = EphemerisAssembler.PARTS * (1 + BODY_OCTETS);

    /** The information begins with two octets for the type of word 1 and for IODnav. */
    private static final int BODIES = PARITY_OCTETS + 2;

    private static final int OCTETS = BODIES + EphemerisAssembler.PARTS * BODY_OCTETS;

    private final ReedSolomon code = new ReedSolomon(PARITY_OCTETS);

    /** The two low bits of the IODnav that one of the eight words belongs to. */
    static int iodLow(Word word) {
        return word.type() >= FIRST_PARITY_TYPE
                ? word.getInt(IOD_LOW)
                : word.getInt(Fields.IOD_NAV) % Fields.modulus(IOD_LOW);
    }

    /** One of words 17 to 20, for words 1 to 4. */
    Word parityWord(int type, List<Word> parts) {
        int[] octets = code.encode(Arrays.copyOfRange(octets(parts), PARITY_OCTETS, OCTETS));
        Values head = new ValueMap().put(FIRST_OCTET, octets[body(type) - 1]).put(IOD_LOW, iodLow(parts.get(0)));
        return word(type, head, octets);
    }

    /** Words 1 to 4 from any four or more of the eight; empty if they belong to no one code word. */
    Optional<List<Word>> restore(List<Word> words) {
        int iodLow = iodLow(words.get(0));
        return code.restore(octets(words))
                .filter(octets -> octets[PARITY_OCTETS] == headOctet(iodLow))
                .map(octets -> parts(octets, octets[PARITY_OCTETS + 1] << IOD_LOW.width() | iodLow));
    }

    private static List<Word> parts(int[] octets, int iodNav) {
        Values head = new ValueMap().put(Fields.IOD_NAV, iodNav);
        return IntStream.rangeClosed(1, EphemerisAssembler.PARTS)
                .mapToObj(type -> word(type, head, octets))
                .toList();
    }

    private static int[] octets(List<Word> words) {
        int[] octets = new int[OCTETS];
        Arrays.fill(octets, ReedSolomon.ERASED);
        for (Word word : words) {
            for (int i = 0; i < BODY_OCTETS; i++) {
                octets[body(word.type()) + i] = (int) word.bits().unsigned(BODY_OFFSET + Byte.SIZE * i, Byte.SIZE);
            }
            if (word.type() >= FIRST_PARITY_TYPE) {
                octets[body(word.type()) - 1] = word.getInt(FIRST_OCTET);
            } else {
                octets[PARITY_OCTETS] = headOctet(iodLow(word));
                octets[PARITY_OCTETS + 1] = word.getInt(Fields.IOD_NAV) >> IOD_LOW.width();
            }
        }
        return octets;
    }

    private static Word word(int type, Values head, int[] octets) {
        Layout layout = Objects.requireNonNull(InavWords.layout(type));
        Values values = new ValueMap().put(Fields.TYPE, type).and(head);
        Bits.Builder bits = layout.encode(field -> values.has(field) ? values.get(field) : 0).toBuilder();
        for (int i = 0; i < BODY_OCTETS; i++) {
            bits.put(BODY_OFFSET + Byte.SIZE * i, Byte.SIZE, octets[body(type) + i]);
        }
        return new Word(layout, bits.build());
    }

    /** Where in the code word a word's last 14 octets stand. */
    private static int body(int type) {
        return type >= FIRST_PARITY_TYPE
                ? (type - FIRST_PARITY_TYPE) * (1 + BODY_OCTETS) + 1
                : BODIES + (type - 1) * BODY_OCTETS;
    }

    /** The type of word 1, then the low bits of IODnav. */
    private static int headOctet(int iodLow) {
        return 1 << IOD_LOW.width() | iodLow;
    }
}
