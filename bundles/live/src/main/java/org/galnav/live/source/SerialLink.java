package org.galnav.live.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.galnav.api.live.SerialPorts;

/** A serial port, for as long as a bundle offers them. */
record SerialLink(String address, int baud, Supplier<Optional<SerialPorts>> ports) implements Link {
    /** A host binds the service a moment after it has made the source. */
    private static final long GRACE_MILLIS = 200;

    @Override
    public InputStream open() throws IOException, InterruptedException {
        if (ports.get().isEmpty()) {
            Thread.sleep(GRACE_MILLIS);
        }
        return ports.get()
                .orElseThrow(() -> new IOException("serial ports need the feature galnav-serial, which is not running"))
                .open(address, baud);
    }
}
