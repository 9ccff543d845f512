package org.galnav.api.input;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One kind of file or stream. It never sees compression, byte-order marks or UTF-16: text arrives as UTF-8. Among
 * services of one name, the one with the highest {@code service.ranking} is used.
 */
@ConsumerType
public interface Input {
    /** The name that {@code --input} takes, such as {@code ubx}. */
    String name();

    /** A few words for a list of inputs. */
    String description();

    /** Judges the first bytes of a source: 64 KiB, or fewer of a short file or a young live stream. */
    Recognition recognise(byte[] head);

    /** Starts reading a source. A live stream may be joined, or taken over from another reader, between any two messages. */
    InputReader open(Source source, InputSink sink);

    /** What to do about a source that gave neither pages nor records, such as which receiver message to turn on. */
    default Optional<String> adviceWhenEmpty() {
        return Optional.empty();
    }
}
