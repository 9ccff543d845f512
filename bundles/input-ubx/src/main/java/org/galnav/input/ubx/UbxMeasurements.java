package org.galnav.input.ubx;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.page.MeasurementEpoch;

/** The Galileo pseudoranges and C/N0 in RXM-RAWX. */
final class UbxMeasurements {
    static final int RXM_RAWX = 0x0215;

    private static final int NUM_MEAS = 11;
    private static final int FIRST_RECORD = 16;
    private static final int RECORD_BYTES = 32;
    private static final int GNSS_ID = 20;
    private static final int SV_ID = 21;
    private static final int SIG_ID = 22;
    private static final int CNO = 26;
    private static final int TRK_STAT = 30;
    private static final int PSEUDORANGE_VALID = 1;

    private UbxMeasurements() {}

    static List<MeasurementEpoch.Measurement> read(ByteBuffer data, int payload, int size) {
        int count = Byte.toUnsignedInt(data.get(payload + NUM_MEAS));
        if (FIRST_RECORD + count * RECORD_BYTES > size) {
            throw new DamageException("an RXM-RAWX is too short for its " + count + " measurements");
        }
        List<MeasurementEpoch.Measurement> measurements = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int at = payload + FIRST_RECORD + index * RECORD_BYTES;
            int svid = Byte.toUnsignedInt(data.get(at + SV_ID));
            Signal signal = UbxSignals.of(Byte.toUnsignedInt(data.get(at + SIG_ID)));
            if (data.get(at + GNSS_ID) == UbxSignals.GALILEO
                    && signal != null
                    && !signal.equals(Signal.E6B)
                    && Satellite.isSvid(svid)) {
                measurements.add(new MeasurementEpoch.Measurement(
                        new Satellite(svid), signal, pseudorange(data, at), cn0(data, at)));
            }
        }
        return measurements;
    }

    private static OptionalDouble pseudorange(ByteBuffer data, int at) {
        double metres = data.getDouble(at);
        return (data.get(at + TRK_STAT) & PSEUDORANGE_VALID) != 0 && Double.isFinite(metres) && metres != 0
                ? OptionalDouble.of(metres)
                : OptionalDouble.empty();
    }

    private static OptionalDouble cn0(ByteBuffer data, int at) {
        int cno = Byte.toUnsignedInt(data.get(at + CNO));
        return cno == 0 ? OptionalDouble.empty() : OptionalDouble.of(cno);
    }
}
