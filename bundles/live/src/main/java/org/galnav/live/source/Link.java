package org.galnav.live.source;

import java.io.IOException;
import java.io.InputStream;

/** A way to a stream of bytes that may break and be made again. */
interface Link {
    /** Where it leads, for the status. It holds no password. */
    String address();

    /**
     * Makes the connection. An interrupt ends this, and a read of the stream.
     *
     * @throws Refusal if trying again soon is of no use
     */
    InputStream open() throws IOException, InterruptedException;

    /** The other end has answered, and its answer is no. */
    final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }
}
