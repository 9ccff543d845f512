package org.galnav.pipeline.session;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.galnav.api.GalnavException;
import org.galnav.api.input.Archive;
import org.galnav.api.pipeline.Problem;
import org.galnav.pipeline.bytes.NamedSource;
import org.galnav.pipeline.run.DeferredListener;
import org.galnav.pipeline.unpacking.Unwrapping;
import org.jspecify.annotations.Nullable;

/** Decodes a file or stream piece by piece, each file that is packed in it as a source of its own. It delivers nothing. */
final class StoredFile implements Closeable {
    private static final int CHUNK_BYTES = 1 << 18;

    private final NamedSource whole;
    private final Unwrapping files;
    private final DeferredListener listener;
    private final Function<NamedSource, SourceFeed> feeds;
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private final Map<NamedSource, GalnavException> refused = new LinkedHashMap<>();
    private final Map<IOException, NamedSource> broken = new LinkedHashMap<>();
    private Archive.@Nullable Member member;
    private @Nullable SourceFeed feed;
    private boolean anyRead;

    /** The stream is left open. */
    StoredFile(
            NamedSource whole, InputStream stored, DeferredListener listener, Function<NamedSource, SourceFeed> feeds) {
        this.whole = whole;
        this.files = new Unwrapping(stored, whole.unpackers().get());
        this.listener = listener;
        this.feeds = feeds;
    }

    /** Decodes the next piece; false at the end. */
    boolean advance() throws IOException {
        Archive.Member current = member != null ? member : files.next();
        if (current == null) {
            listener.handover().decode(this::conclude);
            return false;
        }
        member = current;
        try {
            if (!decodeNext(current)) {
                endMember();
                anyRead = true;
            }
        } catch (IOException e) {
            broken.putIfAbsent(e, whole.of(current));
            giveUpMember(e);
        } catch (GalnavException e) {
            giveUpMember(e);
            // That is trouble with another file, and no fault of this member.
            if (e.getCause() instanceof IOException) {
                throw e;
            }
            refused.put(whole.of(current), e);
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        try (files) {
            endMember();
        }
    }

    private boolean decodeNext(Archive.Member current) throws IOException {
        // A source that breaks before its first byte gets no feed.
        int count = current.content().read(chunk);
        SourceFeed open = feed != null ? feed : feeds.apply(whole.of(current));
        feed = open;
        if (count >= 0) {
            listener.handover().decode(() -> {
                open.requireOpen();
                open.bytes(chunk, 0, count);
                listener.progress(whole.name(), files.storedBytes());
            });
        }
        return count >= 0;
    }

    private void endMember() {
        SourceFeed open = feed;
        member = null;
        feed = null;
        if (open != null) {
            listener.handover().decode(open::end);
        }
    }

    private void giveUpMember(Exception cause) {
        try {
            endMember();
        } catch (GalnavException e) {
            cause.addSuppressed(e);
        }
    }

    /** An archive holds other things too, so a member of no known kind is only a problem if another is read. */
    private void conclude() {
        GalnavException failure = failure();
        broken.forEach((fault, source) -> report(source, "cannot be read: " + fault.getMessage()));
        refused.forEach((source, refusal) -> report(
                source, "passed over: " + String.valueOf(refusal.getMessage()).replace(source.name() + ": ", "")));
        if (failure != null) {
            throw failure;
        }
    }

    /** Takes out the fault that fails the whole file, if one does. */
    private @Nullable GalnavException failure() {
        if (!broken.isEmpty()) {
            IOException first = broken.keySet().iterator().next();
            return GalnavException.ofFile(
                    Objects.requireNonNull(broken.remove(first)).name(), "read", first);
        }
        if (anyRead) {
            return null;
        }
        return refused.isEmpty()
                ? new GalnavException(whole.name() + ": the archive holds no file")
                : refused.remove(refused.keySet().iterator().next());
    }

    private void report(NamedSource source, String cause) {
        listener.problem(new Problem(whole.name(), source.member().isEmpty() ? "end" : source.member(), cause));
    }
}
