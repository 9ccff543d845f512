package org.galnav.input.tables;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** A binary number, in the byte order of its buffer. */
enum NumberType {
    INT8(1, "i1"),
    UINT8(1, "u1"),
    BOOLEAN(1, "b1"),
    INT16(2, "i2"),
    INT32(4, "i4"),
    INT64(8, "i8"),
    FLOAT32(4, "f4"),
    FLOAT64(8, "f8");

    private final int bytes;
    private final String numpyCode;

    NumberType(int bytes, String numpyCode) {
        this.bytes = bytes;
        this.numpyCode = numpyCode;
    }

    static Optional<NumberType> ofNumpy(String code) {
        return Stream.of(values()).filter(type -> type.numpyCode.equals(code)).findAny();
    }

    int bytes() {
        return bytes;
    }

    float next(ByteBuffer data) {
        return switch (this) {
            case INT8, BOOLEAN -> data.get();
            case UINT8 -> Byte.toUnsignedInt(data.get());
            case INT16 -> data.getShort();
            case INT32 -> (float) data.getInt();
            case INT64 -> (float) data.getLong();
            case FLOAT32 -> data.getFloat();
            case FLOAT64 -> (float) data.getDouble();
        };
    }
}
