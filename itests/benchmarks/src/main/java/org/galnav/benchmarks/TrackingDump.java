package org.galnav.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file of signed bytes as the tracking dump that GNSS-SDR would make of them, on E1-B at 4 Msps. */
public final class TrackingDump {
    private static final int RECORD_BYTES = 96;
    private static final long SAMPLES_PER_SYMBOL = 16_000;

    private TrackingDump() {}

    /** The arguments are the file of symbols, its satellite's number, and the dump. */
    public static void main(String[] arguments) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        record.putFloat(48, 1.023e6f).putInt(92, Integer.parseInt(arguments[1]));
        long counter = 0;
        try (OutputStream dump = new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[2])), 1 << 20)) {
            for (byte symbol : Files.readAllBytes(Path.of(arguments[0]))) {
                counter += SAMPLES_PER_SYMBOL;
                record.putFloat(20, 300f * symbol).putLong(28, counter).putDouble(84, (double) counter);
                dump.write(record.array());
            }
        }
    }
}
