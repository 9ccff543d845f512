package org.galnav.pipeline.bytes;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;

/**
 * The bytes of a live source whose input was only a guess. A receiver's log looks like symbols while its own input is
 * away, so they are kept until a page bears the guess out, for an input that knows better.
 */
final class InputGuess {
    private static final long KEPT_NANOS = TimeUnit.MINUTES.toNanos(20);

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final byte[] head;
    private final long began = System.nanoTime();
    private List<Input> asked = List.of();

    InputGuess(byte[] head, ByteBuffer unread) {
        this.head = head;
        add(unread.array(), unread.arrayOffset() + unread.position(), unread.remaining());
    }

    void add(byte[] data, int offset, int count) {
        bytes.write(data, offset, count);
    }

    boolean expired() {
        return bytes.size() > InputReader.MAX_MESSAGE_BYTES || System.nanoTime() - began > KEPT_NANOS;
    }

    /** The name of an input that is certain of the source; each set of inputs is asked once. */
    Optional<String> betterAmong(List<Input> inputs) {
        if (inputs.equals(asked)) {
            return Optional.empty();
        }
        asked = inputs;
        InputChoice choice = InputChoice.among(inputs, head);
        return Optional.ofNullable(choice.input())
                .filter(input -> choice.certain() && choice.recognition().refusal() == null)
                .map(Input::name);
    }

    ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes.toByteArray());
    }
}
