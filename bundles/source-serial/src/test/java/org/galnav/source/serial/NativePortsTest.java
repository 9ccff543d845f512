package org.galnav.source.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** On a pseudo-terminal, which Java cannot make by itself. */
@EnabledOnOs(OS.LINUX)
class NativePortsTest {
    /** Links the terminal to a name, sends it whatever comes on standard input, and unplugs it at the end. */
    private static final String DEVICE = """
            import os, sys
            master, slave = os.openpty()
            os.symlink(os.ttyname(slave), sys.argv[1])
            os.close(slave)
            print("plugged", flush=True)
            while data := os.read(0, 4096):
                os.write(master, data)
            os.remove(sys.argv[1])
            """;

    private final NativePorts ports = new NativePorts();

    @TempDir
    Path folder;

    @Test
    void everyByteComesUnchangedAndTheDeviceMayBeUnpluggedAndComeBack() throws Exception {
        byte[] all = new byte[256];
        IntStream.range(0, all.length).forEach(i -> all[i] = (byte) i);
        for (int round = 0; round < 2; round++) {
            Process device = plug();
            try (InputStream port = open()) {
                device.getOutputStream().write(all);
                device.getOutputStream().flush();
                assertThat(port.readNBytes(all.length)).isEqualTo(all);

                unplug(device);
                assertThatThrownBy(port::read).hasMessage("the device was unplugged");
            } finally {
                unplug(device);
            }
            assertThatThrownBy(this::open).hasMessage("no such device");
        }
    }

    @Test
    void aReadOfASilentPortEndsWithTheService() throws Exception {
        Process device = plug();
        try (InputStream port = open()) {
            CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(ports::close);

            assertThatThrownBy(port::read).isInstanceOf(InterruptedIOException.class);
        } finally {
            unplug(device);
        }
    }

    @Test
    void aFileIsNoPort() throws IOException {
        Files.createFile(folder.resolve("receiver"));

        assertThatThrownBy(this::open).hasMessage("not a serial port");
    }

    private InputStream open() throws IOException {
        return ports.open(folder.resolve("receiver").toString(), 115_200);
    }

    private Process plug() throws IOException {
        Process device;
        try {
            device = new ProcessBuilder(
                            "python3", "-c", DEVICE, folder.resolve("receiver").toString())
                    .start();
        } catch (IOException e) {
            return Assumptions.abort("a pseudo-terminal needs python3");
        }
        assertThat(device.inputReader().readLine()).isEqualTo("plugged");
        return device;
    }

    private static void unplug(Process device) throws Exception {
        device.getOutputStream().close();
        device.waitFor();
    }
}
