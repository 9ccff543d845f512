package org.galnav.input.tables;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.GalnavException;

/**
 * What the header of a {@code .npy} file says of its array.
 *
 * @param parts 2 for complex numbers, otherwise 1
 * @param inner the length of the axis that varies fastest in the file; 1 for a vector
 * @param outer the length of the other axis
 */
record NumpyHeader(NumberType type, ByteOrder order, int parts, long inner, long outer) {
    static final String MAGIC = "\u0093NUMPY";

    private static final int VERSION = 6;
    private static final int LENGTH = 8;
    private static final int MAX_BYTES = 1 << 16;
    private static final long MAX_ELEMENTS = 1L << 48;
    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=]?)([a-zA-Z][0-9]{0,2})'");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([0-9L, ]{0,200})\\)");
    private static final Pattern AXIS = Pattern.compile("[0-9]{1,15}");
    private static final Pattern FORTRAN = Pattern.compile("'fortran_order': *True");
    private static final Map<String, String> COMPLEX_PARTS = Map.of("c8", "f4", "c16", "f8");

    static boolean isAt(ByteBuffer data) {
        return data.remaining() >= MAGIC.length()
                && text(data, 0, MAGIC.length()).equals(MAGIC);
    }

    /**
     * Consumes a header; empty if it is not all there yet.
     *
     * @throws GalnavException if it is damaged, or its array cannot hold symbols
     */
    static Optional<NumpyHeader> read(ByteBuffer data) {
        if (data.remaining() < LENGTH + Integer.BYTES) {
            return Optional.empty();
        }
        int at = data.order(ByteOrder.LITTLE_ENDIAN).position();
        boolean first = data.get(at + VERSION) == 1;
        int start = LENGTH + (first ? Short.BYTES : Integer.BYTES);
        int length = first ? data.getChar(at + LENGTH) : data.getInt(at + LENGTH);
        if (!isAt(data) || length < 0 || length > MAX_BYTES) {
            throw new GalnavException("byte 0: this is not the header of a NumPy array");
        }
        if (data.remaining() < start + length) {
            return Optional.empty();
        }
        NumpyHeader header = parse(text(data, start, length));
        data.position(at + start + length);
        return Optional.of(header);
    }

    private static NumpyHeader parse(String dictionary) {
        Matcher descr = TYPE.matcher(dictionary);
        String code = descr.find() ? descr.group(2) : "";
        NumberType type = NumberType.ofNumpy(COMPLEX_PARTS.getOrDefault(code, code))
                .orElseThrow(() -> new GalnavException("the NumPy header names no type of number that is read here;"
                        + " save the values with astype('float32') or astype('complex64')"));
        Matcher shape = SHAPE.matcher(dictionary);
        if (!shape.find()) {
            throw new GalnavException("the NumPy header gives no shape");
        }
        long[] axes = AXIS.matcher(shape.group(1))
                .results()
                .mapToLong(axis -> Long.parseLong(axis.group()))
                .filter(length -> length != 1)
                .toArray();
        if (axes.length == 0 || axes.length > 2 || (double) axes[0] * (axes.length == 2 ? axes[1] : 1) > MAX_ELEMENTS) {
            throw new GalnavException("a NumPy array of symbols is a vector or a table, and this one's shape is not");
        }
        int outer = FORTRAN.matcher(dictionary).find() ? axes.length - 1 : 0;
        return new NumpyHeader(
                type,
                descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                COMPLEX_PARTS.containsKey(code) ? 2 : 1,
                axes.length == 1 ? 1 : axes[1 - outer],
                axes[outer]);
    }

    private static String text(ByteBuffer data, int from, int length) {
        return new String(
                data.array(), data.arrayOffset() + data.position() + from, length, StandardCharsets.ISO_8859_1);
    }

    long values() {
        return inner * outer * parts;
    }
}
