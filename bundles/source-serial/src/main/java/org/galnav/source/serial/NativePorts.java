package org.galnav.source.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.galnav.api.live.SerialPorts;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The {@link SerialPorts} service. The library is not loaded before the first port is opened. */
@Component(service = SerialPorts.class)
public final class NativePorts implements SerialPorts, AutoCloseable {
    /** Nothing interrupts a native read, so it returns this often. */
    private static final int READ_MILLIS = 100;

    private static final int DATA_BITS = 8;

    private volatile boolean closed;

    @Override
    public InputStream open(String device, int baud) throws IOException {
        // The library would take /dev/ttyACM0 for a missing /other/ttyACM0.
        if (device.contains("/") && !Files.exists(Path.of(device))) {
            throw new IOException("no such device");
        }
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("no such device", e);
        } catch (LinkageError e) {
            throw new IOException(
                    "jSerialComm cannot load its native code; it needs a temporary or home folder that it can write and run",
                    e);
        }
        port.setComPortParameters(baud, DATA_BITS, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MILLIS, 0);
        if (!port.openPort()) {
            throw new IOException(reason(port.getLastErrorCode()));
        }
        return new Bytes(port);
    }

    /** Each reader closes its own port, at its next read. */
    @Deactivate
    @Override
    public void close() {
        closed = true;
    }

    /** The numbers are POSIX's; on Windows, which has others, 2 means the same. */
    private static String reason(int error) {
        return switch (error) {
            case 2 -> "no such device";
            case 11, 16 -> "another program has the port";
            case 13 -> "permission denied; on Linux, the user must be in the group that owns the device";
            case 21, 25 -> "not a serial port";
            default -> "cannot open it at this baud rate, or at all (system error " + error + ")";
        };
    }

    private final class Bytes extends InputStream {
        /** So many reads that give nothing without waiting mean a hang-up, which not every driver reports. */
        private static final int MOST_EARLY_READS = 100;

        private final SerialPort port;

        Bytes(SerialPort port) {
            this.port = port;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int count) throws IOException {
            for (int early = 0; early < MOST_EARLY_READS; ) {
                if (closed || Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("the serial bundle has stopped");
                }
                long began = System.nanoTime();
                int read = port.readBytes(buffer, count, offset);
                if (read > 0 || count == 0) {
                    return read;
                }
                if (read < 0) {
                    break;
                }
                early = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began) < READ_MILLIS / 10 ? early + 1 : 0;
            }
            throw new IOException("the device was unplugged");
        }

        @Override
        public void close() {
            port.closePort();
        }
    }
}
