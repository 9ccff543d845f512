package org.galnav.pipeline;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;

/** A run over several sources. Its monitor guards everything below it. */
final class DecodeSession implements Session {
    private static final int CHUNK_BYTES = 1 << 18;

    /** Closed live sources that still wait for a service; beyond this the oldest is given up. */
    private static final int MAX_LINGERING_SOURCES = 64;

    private final Run run;
    private final List<SourceFeed> feeds = new ArrayList<>();
    private final List<SourceSummary> finished = new ArrayList<>();

    DecodeSession(Services services, DecodeListener listener, boolean live) {
        this.run = new Run(services, listener, live, new RecordParser(listener, live));
    }

    @Override
    public void read(Path file, DecodeOptions options) {
        try (InputStream stream = Files.newInputStream(file)) {
            read(new NamedSource(file.toString(), file, options), stream);
        } catch (IOException e) {
            throw GalnavException.ofFile(file, "read", e);
        }
    }

    @Override
    public void read(String name, InputStream stream, DecodeOptions options) {
        try {
            read(new NamedSource(name, null, options), stream);
        } catch (IOException e) {
            throw GalnavException.ofFile(name, "read", e);
        }
    }

    private void read(NamedSource source, InputStream raw) throws IOException {
        CountingStream counted = new CountingStream(raw);
        try (Feed feed = add(source)) {
            InputStream stream = Unwrapping.of(counted);
            byte[] chunk = new byte[CHUNK_BYTES];
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                feed.bytes(chunk, 0, count);
                run.listener().progress(source.name(), counted.bytes);
            }
        } catch (EOFException e) {
            throw new IOException("the compressed data is cut short after " + counted.bytes + " bytes", e);
        }
    }

    @Override
    public Feed feed(String name, DecodeOptions options) {
        return add(new NamedSource(name, null, options));
    }

    private synchronized Feed add(NamedSource source) {
        if (!run.live()) {
            run.services().check(source.options());
        }
        SourceFeed feed = new SourceFeed(source, run);
        feeds.add(feed);
        return new GuardedFeed(feed, this);
    }

    @Override
    public synchronized void catchUp() {
        for (SourceFeed feed : List.copyOf(feeds)) {
            feed.catchUp();
        }
        retireFeeds();
    }

    /** Lets go of the feeds that have ended and hold nothing more. */
    synchronized void retireFeeds() {
        List<SourceFeed> ended = feeds.stream().filter(SourceFeed::ended).toList();
        for (int i = 0; i < ended.size(); i++) {
            SourceFeed feed = ended.get(i);
            if (!run.live() || !feed.waiting() || i < ended.size() - MAX_LINGERING_SOURCES) {
                feeds.remove(feed);
                feed.abandon();
                if (!run.live()) {
                    finished.add(feed.summary());
                }
            }
        }
    }

    @Override
    public synchronized List<NavRecord> records() {
        return run.parser().records();
    }

    @Override
    public synchronized List<SourceSummary> summaries() {
        return Stream.concat(finished.stream(), feeds.stream().map(SourceFeed::summary))
                .toList();
    }

    @Override
    public synchronized void close() {
        for (SourceFeed feed : List.copyOf(feeds)) {
            feed.endQuietly();
        }
        retireFeeds();
        feeds.forEach(SourceFeed::abandon);
        feeds.clear();
        run.parser().finish(run.services());
    }

    private static final class CountingStream extends FilterInputStream {
        private long bytes;

        CountingStream(InputStream stream) {
            super(stream);
        }

        @Override
        public int read(byte[] buffer, int offset, int count) throws IOException {
            int read = in.read(buffer, offset, count);
            bytes += Math.max(0, read);
            return read;
        }
    }
}
