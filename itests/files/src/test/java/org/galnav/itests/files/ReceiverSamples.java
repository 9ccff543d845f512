package org.galnav.itests.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Short files of a software receiver's symbols, for the fuzzer to start from. */
final class ReceiverSamples {
    private static final int VALUES = 1400;

    private ReceiverSamples() {}

    static List<byte[]> of(String input) {
        return switch (input) {
            case "table" ->
                List.of(start("E26_10s.log.csv.gz", 3000), text("%.0f\n"), text("%.1f "), text("(%1$.0f%1$+.0fj)\n"));
            case "i16" -> List.of(binary(Short.BYTES));
            case "c64" -> List.of(binary(Float.BYTES));
            case "f64" -> List.of(binary(Double.BYTES));
            case "npy" -> List.of(numpy("<i2", "(1400,)"), numpy(">i2", "(2, 700)"), numpy("<c8", "(9,)"));
            case "gnss-sdr-tracking" -> List.of(start("weak_E33.trk.dat.gz", 3000), aroundTheLockOfE5a());
            case "gnss-sdr-telemetry" -> List.of(start("healthy_E19.tlm.dat.gz", 3000));
            case "gnss-sdr-monitor" -> List.of(start("healthy_E19_first8000.trackingmonitor.udp.gz", 3000));
            default -> throw new IllegalArgumentException("the fuzzer has no sample for " + input);
        };
    }

    private static byte[] aroundTheLockOfE5a() {
        return Arrays.copyOfRange(start("e5a_E19.trk.dat.gz", 96 * 1150), 96 * 1120, 96 * 1150);
    }

    private static byte[] start(String name, int bytes) {
        try (InputStream file =
                new GZIPInputStream(new ByteArrayInputStream(Reading.shared("../samples/sdr/" + name)))) {
            return file.readNBytes(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DoubleStream prompts() {
        ByteBuffer floats =
                ByteBuffer.wrap(Reading.shared("../samples/sdr/edge_E12.f32")).order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, VALUES).mapToDouble(n -> floats.getFloat(Float.BYTES * n) / 1000);
    }

    private static byte[] text(String format) {
        return prompts()
                .limit(VALUES / 2)
                .mapToObj(value -> String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] binary(int bytes) {
        ByteBuffer file = ByteBuffer.allocate(bytes * VALUES).order(ByteOrder.LITTLE_ENDIAN);
        prompts().forEach(value -> {
            switch (bytes) {
                case Short.BYTES -> file.putShort((short) (100 * value));
                case Float.BYTES -> file.putFloat((float) value);
                default -> file.putDouble(value);
            }
        });
        return file.array();
    }

    private static byte[] numpy(String type, String shape) {
        String header = "{'descr': '%s', 'fortran_order': False, 'shape': %s, }".formatted(type, shape);
        return Messages.join(
                "\u0093NUMPY\1\0v\0%-117s\n".formatted(header).getBytes(StandardCharsets.ISO_8859_1),
                Arrays.copyOf(binary(Short.BYTES), type.equals("<c8") ? 72 : 2 * VALUES));
    }
}
