package org.galnav.pipeline.session;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.galnav.api.GalnavException;
import org.galnav.api.input.Archive;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Problem;
import org.galnav.pipeline.bytes.NamedSource;
import org.galnav.pipeline.unpacking.Unwrapping;
import org.jspecify.annotations.Nullable;

/** Reads a file or stream to its end, each file that is packed in it as a source of its own. */
final class StoredFile {
    private static final int CHUNK_BYTES = 1 << 18;

    private final NamedSource whole;
    private final DecodeListener listener;
    private final Function<NamedSource, Feed> feeds;
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private final Map<NamedSource, GalnavException> refused = new LinkedHashMap<>();
    private final Map<IOException, NamedSource> broken = new LinkedHashMap<>();
    private boolean anyRead;

    StoredFile(NamedSource whole, DecodeListener listener, Function<NamedSource, Feed> feeds) {
        this.whole = whole;
        this.listener = listener;
        this.feeds = feeds;
    }

    /** An archive holds other things too, so a member of no known kind is only a problem if another is read. */
    void read(InputStream stored) throws IOException {
        try (Unwrapping files = new Unwrapping(stored, whole.unpackers())) {
            for (Archive.Member member = files.next(); member != null; member = files.next()) {
                read(whole.of(member), member.content(), files);
            }
        }
        GalnavException failure = failure();
        broken.forEach((fault, source) -> report(source, "cannot be read: " + fault.getMessage()));
        refused.forEach((source, refusal) -> report(
                source, "passed over: " + String.valueOf(refusal.getMessage()).replace(source.name() + ": ", "")));
        if (failure != null) {
            throw failure;
        }
    }

    private void read(NamedSource source, InputStream content, Unwrapping files) {
        try {
            // A source that breaks before its first byte gets no feed.
            int count = content.read(chunk);
            try (Feed feed = feeds.apply(source)) {
                for (; count >= 0; count = content.read(chunk)) {
                    feed.bytes(chunk, 0, count);
                    listener.progress(whole.name(), files.storedBytes());
                }
            }
            anyRead = true;
        } catch (IOException e) {
            broken.putIfAbsent(e, source);
        } catch (GalnavException e) {
            // That is a listener's trouble with its output, and no fault of this member.
            if (e.getCause() instanceof IOException) {
                throw e;
            }
            refused.put(source, e);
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
