package org.galnav.input.sbf;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.page.MeasurementEpoch;

/**
 * The Galileo pseudoranges and C/N0 of the main antenna in one MeasEpoch. Each satellite has a main sub-block, on any of
 * its signals, and followers whose ranges are differences from it.
 */
final class SbfMeasurements {
    static final int MEAS_EPOCH = 4027;

    private static final int MAIN_COUNT = 14;
    private static final int MAIN_LENGTH = 15;
    private static final int FOLLOWER_LENGTH = 16;
    private static final int COMMON_FLAGS = 17;
    private static final int SCRAMBLED = 0x80;
    private static final int FIRST_MAIN = 20;

    private static final int MAIN_TYPE = 1;
    private static final int SVID = 2;
    private static final int CODE_MSB = 3;
    private static final int CODE_LSB = 4;
    private static final int MAIN_CN0 = 15;
    private static final int FOLLOWER_COUNT = 19;
    private static final int MIN_MAIN_BYTES = 20;

    private static final int FOLLOWER_CN0 = 2;
    private static final int OFFSET_MSB = 3;
    private static final int OFFSET_LSB = 6;
    private static final int OFFSET_BITS = 19;
    private static final int MIN_FOLLOWER_BYTES = 12;

    private static final int SVID_OFFSET = 70;
    private static final int NO_OFFSET = -1 << (OFFSET_BITS - 1);
    private static final int NO_CN0 = 255;
    /** By the whole type byte, whose top three bits are zero for the main antenna. */
    private static final Map<Integer, Signal> SIGNALS = Map.of(17, Signal.E1B, 20, Signal.E5A, 21, Signal.E5B);

    private final ByteBuffer data;
    private final List<MeasurementEpoch.Measurement> measurements = new ArrayList<>();

    private SbfMeasurements(ByteBuffer data) {
        this.data = data;
    }

    static List<MeasurementEpoch.Measurement> read(ByteBuffer data, int at, int length) {
        SbfMeasurements block = new SbfMeasurements(data);
        block.addAll(at, at + length);
        return block.measurements;
    }

    private void addAll(int at, int end) {
        require(at + FIRST_MAIN <= end);
        if ((u1(at + COMMON_FLAGS) & SCRAMBLED) != 0) {
            throw new DamageException("the receiver has scrambled this MeasEpoch, so its ranges cannot be used");
        }
        int mainBytes = u1(at + MAIN_LENGTH);
        int followerBytes = u1(at + FOLLOWER_LENGTH);
        int main = at + FIRST_MAIN;
        for (int left = u1(at + MAIN_COUNT); left > 0; left--) {
            require(mainBytes >= MIN_MAIN_BYTES && main + mainBytes <= end);
            int followers = u1(main + FOLLOWER_COUNT);
            int next = main + mainBytes + followers * followerBytes;
            require((followers == 0 || followerBytes >= MIN_FOLLOWER_BYTES) && next <= end);
            int svid = u1(main + SVID) - SVID_OFFSET;
            if (Satellite.isSvid(svid)) {
                Satellite satellite = new Satellite(svid);
                long range = (u1(main + CODE_MSB) & 0xFL) << Integer.SIZE
                        | Integer.toUnsignedLong(data.getInt(main + CODE_LSB));
                add(satellite, u1(main + MAIN_TYPE), range, u1(main + MAIN_CN0));
                for (int follower = main + mainBytes; follower < next; follower += followerBytes) {
                    int offset = offset(follower);
                    add(
                            satellite,
                            u1(follower),
                            range == 0 || offset == NO_OFFSET ? 0 : range + offset,
                            u1(follower + FOLLOWER_CN0));
                }
            }
            main = next;
        }
    }

    /** Signed millimetres. */
    private int offset(int follower) {
        int bits = u1(follower + OFFSET_MSB) << Character.SIZE | data.getChar(follower + OFFSET_LSB);
        return bits << (Integer.SIZE - OFFSET_BITS) >> (Integer.SIZE - OFFSET_BITS);
    }

    /** A range of zero is none, and C/N0 is in quarters of a decibel above 10 dB-Hz. */
    private void add(Satellite satellite, int type, long millimetres, int cn0) {
        Signal signal = SIGNALS.get(type);
        if (signal != null) {
            measurements.add(new MeasurementEpoch.Measurement(
                    satellite,
                    signal,
                    millimetres == 0 ? OptionalDouble.empty() : OptionalDouble.of(millimetres / 1e3),
                    cn0 == NO_CN0 ? OptionalDouble.empty() : OptionalDouble.of(10 + cn0 / 4.0)));
        }
    }

    private int u1(int at) {
        return Byte.toUnsignedInt(data.get(at));
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new DamageException("a MeasEpoch is too short for its sub-blocks");
        }
    }
}
