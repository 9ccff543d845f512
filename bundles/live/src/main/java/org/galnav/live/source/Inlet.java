package org.galnav.live.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.galnav.api.GalnavException;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.jspecify.annotations.Nullable;

/** A stream's way into the live run. A feed that cannot be read on is replaced, so that the stream gets a new chance. */
final class Inlet implements AutoCloseable {
    /** Half of what an input is shown, so that a receiver which is set right at last is recognised. */
    private static final int HEAD_BYTES = 32 << 10;

    private static final Pattern NMEA = Pattern.compile("\\$(?:G[A-Z]|BD|P[A-Z])[A-Z]{2,5},[ -~]*\\*\\p{XDigit}{2}");

    private final LiveDecoder decoder;
    private final String name;
    private final DecodeOptions options;

    @SuppressWarnings("JdkObsolete") // the watch reads it on its own thread
    private final StringBuffer head = new StringBuffer();

    private final AtomicLong received = new AtomicLong();
    private volatile boolean nmeaDropped;
    private volatile @Nullable String failure;
    private @Nullable Feed feed;

    Inlet(LiveDecoder decoder, String name, DecodeOptions options) {
        this.decoder = decoder;
        this.name = name;
        this.options = options;
    }

    void bytes(byte[] data, int count) {
        if (feed == null) {
            feed = decoder.open(name, options);
            head.setLength(0);
        }
        received.addAndGet(count);
        try {
            feed.bytes(data, 0, count);
        } catch (GalnavException e) {
            close();
            failure = e.getMessage();
        }
        if (head.length() < HEAD_BYTES) {
            head.append(new String(data, 0, count, StandardCharsets.ISO_8859_1));
            if (head.length() >= HEAD_BYTES) {
                dropIfNmea();
            }
        }
    }

    /** What comes next does not continue what came before. */
    void interrupt() {
        if (feed != null) {
            feed.interrupt();
        }
    }

    long received() {
        return received.get();
    }

    /** Why the last feed was given up, once. */
    Optional<String> takeFailure() {
        Optional<String> last = Optional.ofNullable(failure);
        last.ifPresent(taken -> failure = null);
        return last;
    }

    /** Whether the stream begins with NMEA sentences and nothing else. The first and the last may be cut. */
    boolean onlyNmea() {
        List<String> lines =
                head.toString().lines().filter(line -> !line.isEmpty()).toList();
        return lines.size() < 3
                ? nmeaDropped
                : lines.subList(1, lines.size() - 1).stream().allMatch(NMEA.asMatchPredicate());
    }

    @Override
    public void close() {
        Feed last = feed;
        feed = null;
        try {
            if (last != null) {
                last.close();
            }
        } catch (GalnavException e) {
            failure = e.getMessage();
        }
    }

    private void dropIfNmea() {
        nmeaDropped = onlyNmea();
        if (nmeaDropped) {
            close();
        }
    }
}
