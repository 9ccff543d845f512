package org.galnav.format.cnav.page;

import java.util.Arrays;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;

/**
 * What a C/NAV page carries, unless it is a dummy.
 *
 * @param status the status of the service
 * @param messageId the message that it is part of
 * @param size the pages that the message needs, 1 to 32
 * @param pageId its row of the erasure code, from 1
 * @param payload the coded part of the message
 */
public record HasPage(Status status, int messageId, int size, int pageId, Bits payload) {
    /** The one message type that is defined. */
    public static final int CORRECTIONS = 1;

    /** The length of a payload. */
    public static final int PAYLOAD_BITS = 424;

    /** The bits that the CRC covers. */
    public static final int DATA_BITS = 462;

    private static final int RESERVED_BITS = 14;
    private static final int DUMMY_HEADER = 0xAF3BC3;

    private static final Field STATUS = Field.unsigned("HAS status", 2);
    private static final Field TYPE = Field.unsigned("message type", 2);
    private static final Field MESSAGE_ID = Field.unsigned("message ID", 5);
    private static final Field SIZE_LESS_ONE = Field.unsigned("message size", 5);
    private static final Field PAGE_ID = Field.unsigned("page ID", 8);
    private static final Layout HEADER =
            Layout.of().spare(RESERVED_BITS).then(STATUS).spare(2).then(TYPE, MESSAGE_ID, SIZE_LESS_ONE, PAGE_ID);

    /** Reads a C/NAV page. */
    public static HasPage of(Bits page) {
        return new HasPage(
                Status.values()[(int) HEADER.read(STATUS, page)],
                (int) HEADER.read(MESSAGE_ID, page),
                (int) HEADER.read(SIZE_LESS_ONE, page) + 1,
                (int) HEADER.read(PAGE_ID, page),
                page.slice(HEADER.length(), PAYLOAD_BITS));
    }

    /** Whether a C/NAV page is filler, whose header has no fields. */
    public static boolean isDummy(Bits page) {
        return page.unsigned(RESERVED_BITS, HEADER.length() - RESERVED_BITS) == DUMMY_HEADER;
    }

    /** The message type of a C/NAV page. */
    public static int messageType(Bits page) {
        return (int) HEADER.read(TYPE, page);
    }

    /** A dummy page, up to its CRC. */
    public static Bits dummy() {
        return Bits.builder(DATA_BITS)
                .put(RESERVED_BITS, HEADER.length() - RESERVED_BITS, DUMMY_HEADER)
                .put(HEADER.length(), padding(PAYLOAD_BITS))
                .build();
    }

    /** What fills a message up to whole pages: 0 and 1 in turn. */
    public static Bits padding(int length) {
        long[] words = new long[length / Long.SIZE + 1];
        Arrays.fill(words, 0x5555_5555_5555_5555L);
        return Bits.ofWords(length, words);
    }

    /** The C/NAV page, up to its CRC. */
    @SuppressWarnings("EnumOrdinal") // the constants stand in the order of their codes
    public Bits toBits() {
        Map<Field, Integer> values = Map.of(
                STATUS,
                status.ordinal(),
                TYPE,
                CORRECTIONS,
                MESSAGE_ID,
                messageId,
                SIZE_LESS_ONE,
                size - 1,
                PAGE_ID,
                pageId);
        return HEADER.encode(field -> values.getOrDefault(field, 0)).concat(payload);
    }

    /** Whether its row says anything. There is no row 0, and those between the message and the parity are all zero. */
    public boolean informative() {
        return pageId > ErasureCode.MAX_SIZE || (pageId >= 1 && pageId <= size);
    }

    /** The status of the service, in the order of its codes. */
    public enum Status {
        TEST,
        OPERATIONAL,
        RESERVED,
        DO_NOT_USE
    }
}
