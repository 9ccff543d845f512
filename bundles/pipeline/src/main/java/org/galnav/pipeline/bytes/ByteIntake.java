package org.galnav.pipeline.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.galnav.api.GalnavException;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.pipeline.run.Run;
import org.jspecify.annotations.Nullable;

/** Holds a source's unread bytes, finds the input for them, and keeps a reader of that input's current service. */
public final class ByteIntake {
    private static final int HEAD_BYTES = 1 << 16;

    /** A live stream of symbols would take minutes to fill the whole head. */
    private static final int LIVE_HEAD_BYTES = 1 << 12;

    private final NamedSource source;
    private final Run run;
    private final Target sink;
    private ByteBuffer unread = ByteBuffer.allocate(0);
    private @Nullable String inputName;
    private @Nullable Input input;
    private @Nullable InputReader reader;
    private @Nullable InputGuess guess;
    private boolean doubtReported;
    private boolean used;
    private boolean ended;
    private boolean done;

    public ByteIntake(NamedSource source, Run run, Target sink) {
        this.source = source;
        this.run = run;
        this.sink = sink;
        this.inputName = source.options().input().orElse(null);
    }

    @Nullable
    public String inputName() {
        return inputName;
    }

    public boolean waiting() {
        return !done && unread.hasRemaining();
    }

    public void add(byte[] data, int offset, int count) {
        if (done) {
            throw failure("cannot be read on after an error");
        }
        used = true;
        if (unread.remaining() > InputReader.MAX_MESSAGE_BYTES) {
            if (!run.live()) {
                throw failure("a line or message is longer than " + (InputReader.MAX_MESSAGE_BYTES >> 20) + " MiB");
            }
            sink.skipped("byte dropped while no input read it", unread.remaining());
            unread.position(unread.limit());
        }
        append(data, offset, count);
        if (guess != null) {
            guess.add(data, offset, count);
        }
        advance();
    }

    /** The reader sees an end, so it reports the message that was cut; a new reader takes what follows. */
    public void interrupt() {
        if (!done && currentReader() != null) {
            read(true);
            input = null;
            reader = null;
        }
    }

    public void end() {
        ended = true;
        if (!used && source.file() != null) {
            throw failure("the file is empty");
        }
        advance();
    }

    public void advance() {
        reconsider();
        if (used && !done && (inputName != null || recognise()) && currentReader() != null) {
            read(ended);
            done = ended;
        }
    }

    private void reconsider() {
        InputGuess open = guess;
        if (open == null || done || open.expired() || sink.fruitful()) {
            guess = null;
            return;
        }
        open.betterAmong(run.services().inputs()).ifPresent(name -> {
            sink.forgetChannels();
            inputName = name;
            unread = open.bytes();
            guess = null;
        });
    }

    private void append(byte[] data, int offset, int count) {
        if (unread.capacity() - unread.limit() < count) {
            int needed = unread.remaining() + count;
            unread = (needed > unread.capacity()
                            ? ByteBuffer.allocate(needed + needed / 2).put(unread)
                            : unread.compact())
                    .flip();
        }
        int end = unread.limit();
        unread.limit(end + count).put(end, data, offset, count);
    }

    private boolean recognise() {
        boolean complete = ended || unread.remaining() >= HEAD_BYTES;
        if (!complete && !run.live()) {
            return false;
        }
        byte[] head = new byte[Math.min(unread.remaining(), HEAD_BYTES)];
        unread.get(unread.position(), head);
        InputChoice choice = InputChoice.among(run.services().inputs(), head);
        if (!complete && !choice.certain() && head.length < LIVE_HEAD_BYTES) {
            return false;
        }
        String refusal = choice.recognition().refusal();
        if (refusal != null) {
            return refuse(refusal, choice.certain());
        }
        if (choice.input() == null && (ended || !run.live())) {
            throw failure(
                    "not a kind of file that is read here; 'galnav formats' lists the inputs, and --input names one");
        }
        if (choice.input() != null) {
            inputName = choice.input().name();
            guess = run.live() && !choice.certain() ? new InputGuess(head, unread) : null;
        }
        return inputName != null;
    }

    /** A live source that is only doubted is held, since its own input may be away. */
    private boolean refuse(String reason, boolean certain) {
        if (certain || ended || !run.live()) {
            throw failure(reason);
        }
        if (!doubtReported) {
            sink.problem("start", reason);
        }
        doubtReported = true;
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // a service is the same only if it is the same object
    private @Nullable InputReader currentReader() {
        Input current = inputName == null ? null : run.services().input(inputName);
        if (current != input) {
            input = current;
            reader = null;
            guarded(() -> reader = current == null ? null : current.open(source, sink));
        }
        return reader;
    }

    private void read(boolean last) {
        guarded(() -> {
            Objects.requireNonNull(reader).read(unread, last);
            if (last) {
                unread.position(unread.limit());
            }
        });
    }

    @SuppressWarnings("ReferenceEquality")
    private void guarded(Runnable call) {
        try {
            call.run();
        } catch (GalnavException e) {
            // A listener's trouble with an output passes through the reader too, and already names its file.
            done = true;
            throw e.getCause() instanceof IOException ? e : failure(String.valueOf(e.getMessage()));
        } catch (LinkageError | IllegalStateException e) {
            // The classes of a bundle that was just replaced stop loading. Its successor reads on.
            if (inputName == null || run.services().input(inputName) == input) {
                throw e;
            }
        }
    }

    private GalnavException failure(String cause) {
        done = true;
        return new GalnavException(source.name() + ": " + cause);
    }

    /** Takes what the reader finds. */
    public interface Target extends InputSink {
        /** Whether anything has come of the source yet. */
        boolean fruitful();

        /** Drops the channels that a wrong input made up. */
        void forgetChannels();
    }
}
