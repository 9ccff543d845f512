package org.galnav.live.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.galnav.live.task.TaskState;

/** Reads from a link. After a failure it waits, twice as long each time that no data came, and connects again. */
final class Reconnecting implements Transport {
    private static final Duration FIRST_WAIT = Duration.ofMillis(100);

    private final Link link;
    private final Duration longestWait;
    private final Inlet inlet;
    private final TaskState state;
    private Duration wait = FIRST_WAIT;

    Reconnecting(Link link, Duration longestWait, Inlet inlet, TaskState state) {
        this.link = link;
        this.longestWait = longestWait;
        this.inlet = inlet;
        this.state = state;
    }

    @Override
    public Duration run() {
        String reason = "the server closed the connection";
        try (InputStream stream = link.open()) {
            state.fine("connected to " + link.address());
            receive(stream);
        } catch (InterruptedException stopping) {
            return Duration.ZERO;
        } catch (Link.Refusal e) {
            // Casters shut out a client that keeps asking.
            wait = longestWait;
            reason = String.valueOf(e.getMessage());
        } catch (UnknownHostException e) {
            reason = "unknown host";
        } catch (SocketTimeoutException e) {
            reason = "nothing came within the timeout";
        } catch (IOException e) {
            reason = String.valueOf(e.getMessage());
        }
        if (Thread.currentThread().isInterrupted()) {
            return Duration.ZERO;
        }
        inlet.interrupt();
        state.trouble(link.address() + ": " + reason + "; trying again");
        Duration pause = Collections.min(List.of(wait, longestWait));
        wait = pause.multipliedBy(2);
        return pause;
    }

    @Override
    public void close() {
        inlet.close();
    }

    private void receive(InputStream stream) throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
            wait = FIRST_WAIT;
            inlet.bytes(block, count);
        }
    }
}
