package org.galnav.api.live;

import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ConsumerType;

/** The machine's serial ports. While this service is present, a live source can name one with the key {@code serial}. */
@ConsumerType
public interface SerialPorts {
    /**
     * Opens a port with eight data bits, no parity and one stop bit. A read waits for data. It throws once the device or
     * this service has gone, or the thread is interrupted.
     *
     * @throws IOException with the reason in plain words
     */
    InputStream open(String device, int baud) throws IOException;
}
