package org.galnav.input.gnsssdr;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/** One {@code GnssSynchro} of GNSS-SDR's monitors, as far as it matters here. Protocol Buffers leave out zeros. */
final class MonitorEntry {
    /** A datagram is a list of entries, each under this tag, so joined datagrams need nothing between them. */
    private static final int ENTRY_TAG = 0x0A;

    /** Over twice what an entry takes with all its fields. */
    static final int MAX_BYTES = 512;

    private static final int SYSTEM = 1;
    private static final int SIGNAL = 2;
    private static final int PRN = 3;
    private static final int SAMPLE_RATE = 10;
    private static final int PROMPT_I = 11;
    private static final int COUNTER = 17;
    private static final int VALID_SYMBOL = 18;

    private static final int VARINT = 0;
    private static final int FIXED_64 = 1;
    private static final int DELIMITED = 2;
    private static final int FIXED_32 = 5;

    private static final Map<Long, Rate> SIGNALS = Map.of(
            code("1B"), new Rate(Signal.E1B, 250),
            code("5X"), new Rate(Signal.E5A, 50),
            code("7X"), new Rate(Signal.E5B, 250),
            code("E6"), new Rate(Signal.E6B, 1000));

    private final ByteBuffer data;
    private final long[] fields = new long[VALID_SYMBOL + 1];
    private int at;
    private int end;
    private int length;

    /** Reads the entry here, if there is one. */
    MonitorEntry(ByteBuffer data, int start) {
        this.data = data;
        this.at = start + 1;
        this.end = data.limit();
        if (data.get(start) != ENTRY_TAG) {
            return;
        }
        long size = varint();
        if (at <= end && (size < 0 || size > MAX_BYTES)) {
            return;
        }
        if (at > end || at + size > end) {
            length = RecordReader.INCOMPLETE;
            return;
        }
        end = at + (int) size;
        boolean intact = true;
        while (intact && at < end) {
            intact = readField();
        }
        length = intact && at == end ? end - start : 0;
    }

    /** As {@link RecordReader.Layout#length}. */
    int length() {
        return length;
    }

    boolean hasSymbol() {
        return fields[VALID_SYMBOL] != 0 && fields[SAMPLE_RATE] > 0 && fields[COUNTER] > 0;
    }

    /** Null for another system. */
    @Nullable
    Satellite satellite() {
        boolean galileo = fields[SYSTEM] == 'E' && SIGNALS.containsKey(fields[SIGNAL]);
        return galileo && fields[PRN] >= 1 && fields[PRN] <= Satellite.MAX_SVID
                ? new Satellite((int) fields[PRN])
                : null;
    }

    Signal signal() {
        return rate().signal();
    }

    double samplesPerSymbol() {
        return fields[SAMPLE_RATE] / (double) rate().symbolsPerSecond();
    }

    long counter() {
        return fields[COUNTER];
    }

    /** The receiver has moved the data to I, on E5 too. */
    float prompt() {
        return (float) Double.longBitsToDouble(fields[PROMPT_I]);
    }

    private Rate rate() {
        return Objects.requireNonNull(SIGNALS.get(fields[SIGNAL]));
    }

    private boolean readField() {
        long tag = varint();
        long field = tag >>> 3;
        int type = (int) (tag & 7);
        long value = switch (type) {
            case VARINT -> varint();
            case FIXED_64 -> littleEndian(Long.BYTES);
            case FIXED_32 -> littleEndian(Integer.BYTES);
            case DELIMITED -> littleEndian((int) Math.min(MAX_BYTES, varint() & Long.MAX_VALUE));
            default -> littleEndian(MAX_BYTES + 1);
        };
        if (field < fields.length) {
            fields[(int) field] = value;
        }
        boolean text = field == SYSTEM || field == SIGNAL;
        return field > 0
                && (field >= fields.length || (text == (type == DELIMITED) && (field != PROMPT_I || type == FIXED_64)));
    }

    /** Like {@link #littleEndian}, it leaves the place beyond the end if the bytes run out. */
    private long varint() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            long next = littleEndian(1);
            value |= (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        return -1;
    }

    private long littleEndian(int bytes) {
        long value = 0;
        for (int i = 0; i < Math.min(bytes, Long.BYTES) && at + i < end; i++) {
            value |= Byte.toUnsignedLong(data.get(at + i)) << (Byte.SIZE * i);
        }
        at += bytes;
        return value;
    }

    private static long code(String signal) {
        return signal.charAt(0) | signal.charAt(1) << Byte.SIZE;
    }

    private record Rate(Signal signal, int symbolsPerSecond) {}
}
