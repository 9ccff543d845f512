package org.galnav.osnma.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where tags and key stand in a sub-frame's 480 MACK bits, and which tag each slot must hold. Slots count from 0.
 *
 * @param sequences the slots of a sub-frame that begins a minute, then of one that ends it
 */
public record MackLayout(int keyBits, int tagBits, List<List<Slot>> sequences) {
    /** After each tag: PRN_D, ADKD and COP; after the first, MACSEQ and COP. */
    public static final int INFO_BITS = 16;

    private static final int MACK_BITS = 480;

    /** The MAC look-up table: an ADKD for the Sender or for somebody Else, or a flexible slot. */
    private static final Map<Integer, String> TABLE = Map.ofEntries(
            Map.entry(27, "00S 00E 00E 00E 12S 00E / 00S 00E 00E 04S 12S 00E"),
            Map.entry(28, "00S 00E 00E 00E 00S 00E 00E 12S 00E 00E / 00S 00E 00E 00S 00E 00E 04S 12S 00E 00E"),
            Map.entry(31, "00S 00E 00E 12S 00E / 00S 00E 00E 12S 04S"),
            Map.entry(33, "00S 00E 04S 00E 12S 00E / 00S 00E 00E 12S 00E 12E"),
            Map.entry(34, "00S FLX 04S FLX 12S 00E / 00S FLX 00E 12S 00E 12E"),
            Map.entry(35, "00S FLX 04S FLX 12S FLX / 00S FLX FLX 12S FLX FLX"),
            Map.entry(36, "00S FLX 04S FLX 12S / 00S FLX 00E 12S 12E"),
            Map.entry(37, "00S 00E 04S 00E 12S / 00S 00E 00E 12S 12E"),
            Map.entry(38, "00S FLX 04S FLX 12S / 00S FLX FLX 12S FLX"),
            Map.entry(39, "00S FLX 04S FLX / 00S FLX 00E 12S"),
            Map.entry(40, "00S 00E 04S 12S / 00S 00E 00E 12E"),
            Map.entry(41, "00S FLX 04S FLX / 00S FLX FLX 12S"));

    /** Empty if the table has no such entry, or one for another number of tags than these sizes leave room for. */
    public static Optional<MackLayout> of(int keyBits, int tagBits, int entry) {
        return Optional.ofNullable(TABLE.get(entry))
                .map(text -> Stream.of(text.split(" / "))
                        .map(row -> Stream.of(row.split(" ")).map(Slot::parse).toList())
                        .toList())
                .filter(sequences -> sequences.get(0).size() == (MACK_BITS - keyBits) / (tagBits + INFO_BITS))
                .map(sequences -> new MackLayout(keyBits, tagBits, sequences));
    }

    public List<Slot> slots(long subframe) {
        return sequences.get(Math.floorMod(subframe, 2));
    }

    public int tagOffset(int slot) {
        return slot * (tagBits + INFO_BITS);
    }

    public int infoOffset(int slot) {
        return tagOffset(slot) + tagBits;
    }

    public int keyOffset() {
        return tagOffset(sequences.get(0).size());
    }

    /**
     * What the table prescribes for one slot.
     *
     * @param adkd null if the slot is flexible
     * @param own whether the tag must be for its sender's data
     */
    public record Slot(@Nullable Adkd adkd, boolean own) {
        private static Slot parse(String code) {
            return code.equals("FLX")
                    ? new Slot(null, false)
                    : new Slot(Adkd.of(Integer.parseInt(code.substring(0, 2))), code.endsWith("S"));
        }

        public boolean flexible() {
            return adkd == null;
        }
    }
}
