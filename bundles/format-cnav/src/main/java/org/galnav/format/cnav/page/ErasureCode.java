package org.galnav.format.cnav.page;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.galnav.api.Bits;
import org.galnav.coding.ReedSolomon;

/**
 * HAS's outer code: each octet column of a message is a word of a systematic RS(255,32), and a page is one row of all
 * columns. Any pages as many as the message has restore it. All columns share one matrix, so it is solved once for all.
 */
public final class ErasureCode {
    /** The most pages that a message has. */
    public static final int MAX_SIZE = 32;

    private static final int ROWS = 255;
    private static final int COLUMNS = HasPage.PAYLOAD_BITS / Byte.SIZE;
    private static final int FIELD_POLYNOMIAL = 0x11D;

    private final byte[][] generator = new byte[ROWS][MAX_SIZE];
    private final byte[][] products = new byte[256][256];

    /** Works out the generator matrix. */
    public ErasureCode() {
        ReedSolomon code = new ReedSolomon(ROWS - MAX_SIZE);
        for (int column = 0; column < MAX_SIZE; column++) {
            int[] unit = new int[MAX_SIZE];
            unit[MAX_SIZE - 1 - column] = 1;
            int[] word = code.encode(unit);
            for (int row = 0; row < ROWS; row++) {
                generator[row][column] = (byte) word[ROWS - 1 - row];
            }
        }
        for (int one = 1; one < 256; one++) {
            for (int other = 0; other < 256; other++) {
                int twice = (products[one / 2][other] & 0xFF) << 1;
                products[one][other] = (byte) (twice ^ (twice > 0xFF ? FIELD_POLYNOMIAL : 0) ^ (one % 2 * other));
            }
        }
    }

    /** The payload of one page of a message. */
    public Bits encode(Bits message, int pageId) {
        long[] words = new long[COLUMNS / Long.BYTES + 1];
        for (int page = 0; page * HasPage.PAYLOAD_BITS < message.length(); page++) {
            byte[] times = products[generator[pageId - 1][page] & 0xFF];
            for (int word = 0; word < words.length; word++) {
                int width = Math.min(Long.SIZE, HasPage.PAYLOAD_BITS - word * Long.SIZE);
                long octets = message.unsigned(page * HasPage.PAYLOAD_BITS + word * Long.SIZE, width) << -width;
                for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
                    words[word] ^= (times[(int) (octets >>> shift) & 0xFF] & 0xFFL) << shift;
                }
            }
        }
        return Bits.ofWords(HasPage.PAYLOAD_BITS, words);
    }

    /** Whether a page is one of a message's. */
    public boolean fits(Bits message, HasPage page) {
        return encode(message, page.pageId()).equals(page.payload());
    }

    /** The message of as many pages as it needs, by Gauss-Jordan elimination; empty if two have one page ID. */
    public Optional<Bits> decode(List<HasPage> pages) {
        int size = pages.size();
        byte[][] rows = new byte[size][];
        Arrays.setAll(rows, row -> equation(pages.get(row), size));
        for (int column = 0; column < size; column++) {
            int found = column;
            while (found < size && rows[found][column] == 0) {
                found++;
            }
            if (found == size) {
                return Optional.empty();
            }
            byte[] pivot = new byte[size + COLUMNS];
            addMultiple(pivot, rows[found], inverse(rows[found][column]));
            rows[found] = rows[column];
            for (byte[] row : rows) {
                addMultiple(row, pivot, row[column] & 0xFF);
            }
            rows[column] = pivot;
        }
        Bits.Builder message = Bits.builder(size * HasPage.PAYLOAD_BITS);
        for (int octet = 0; octet < size * COLUMNS; octet++) {
            message.put(octet * Byte.SIZE, Byte.SIZE, rows[octet / COLUMNS][size + octet % COLUMNS]);
        }
        return Optional.of(message.build());
    }

    /** The page's row of the generator, then its payload. */
    private byte[] equation(HasPage page, int size) {
        byte[] row = Arrays.copyOf(generator[page.pageId() - 1], size + COLUMNS);
        for (int column = 0; column < COLUMNS; column++) {
            row[size + column] = (byte) page.payload().unsigned(column * Byte.SIZE, Byte.SIZE);
        }
        return row;
    }

    private void addMultiple(byte[] sum, byte[] row, int factor) {
        byte[] times = products[factor];
        for (int i = 0; i < sum.length; i++) {
            sum[i] ^= times[row[i] & 0xFF];
        }
    }

    private int inverse(byte element) {
        int inverse = 1;
        while (products[element & 0xFF][inverse] != 1) {
            inverse++;
        }
        return inverse;
    }
}
