package org.galnav.pipeline.session;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.processor.Processor;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.bytes.NamedSource;
import org.galnav.pipeline.pages.SourceStages;
import org.galnav.pipeline.parsing.RecordParser;
import org.galnav.pipeline.processing.Findings;
import org.galnav.pipeline.processing.PageSorter;
import org.galnav.pipeline.processing.ProcessorStage;
import org.galnav.pipeline.records.RecordLog;
import org.galnav.pipeline.run.DeferredListener;
import org.galnav.pipeline.run.Handover;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.run.SourceLog;
import org.galnav.pipeline.time.SourceClock;
import org.jspecify.annotations.Nullable;

/** A run over several sources. Its monitor guards what they share; see {@link Handover}. */
public final class DecodeSession implements Session {

    /** Closed live sources that still wait for a service; beyond this the oldest is given up. */
    private static final int MAX_LINGERING_SOURCES = 64;

    private final Run run;
    private final RecordLog records;
    private final RecordParser parser;
    private final ProcessorStage processors;

    /** The pages of all recorded sources, for the processors. */
    private final PageSorter recorded = new PageSorter();

    private final List<SourceFeed> feeds = new ArrayList<>();
    private final List<SourceSummary> finished = new ArrayList<>();

    private final AtomicReference<@Nullable ReadAhead> ahead = new AtomicReference<>();
    private boolean closed;

    public DecodeSession(Services services, DecodeListener listener, boolean live) {
        run = new Run(services, listener, live);
        records = new RecordLog(run);
        parser = new RecordParser(run);
        processors = new ProcessorStage(run, records);
    }

    @Override
    public synchronized void process(String name, Map<String, String> settings) {
        if (closed || !feeds.isEmpty() || !finished.isEmpty()) {
            throw new IllegalStateException("ask for processors before adding data");
        }
        processors.ask(name, settings);
    }

    /** Has a processor put its work aside. It does not take the session's lock, which a blocked listener may hold. */
    public void withdraw(Processor processor) {
        processors.withdraw(processor);
    }

    @Override
    public synchronized List<ProcessorStatus> processors() {
        return processors.status();
    }

    @Override
    public void readAhead(List<Path> files, DecodeOptions options, int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("cannot decode on " + threads + " threads");
        }
        if (!run.live()) {
            Supplier<DeferredListener> listeners = deferredAhead();
            ReadAhead next = new ReadAhead(
                    files, options, file -> job(source(file.toString(), file, options), null, listeners.get()));
            next.start(threads);
            replaceReadAhead(next);
        }
    }

    private void replaceReadAhead(@Nullable ReadAhead next) {
        ReadAhead earlier = ahead.getAndSet(next);
        if (earlier != null) {
            earlier.close();
        }
    }

    @Override
    public void read(Path file, DecodeOptions options) {
        ReadAhead threads = ahead.get();
        ReadAhead.Started started = threads == null ? null : threads.turnOf(file, options);
        if (started == null) {
            read(source(file.toString(), file, options), null);
        } else {
            read(started.handover(), started::deliver);
        }
    }

    @Override
    public void read(String name, InputStream stream, DecodeOptions options) {
        read(source(name, null, options), stream);
    }

    private void read(NamedSource source, @Nullable InputStream stream) {
        ReadAhead threads = ahead.get();
        FileJob job = job(
                source, stream, threads == null ? deferred() : deferredAhead().get());
        read(job.handover(), threads == null ? job::run : threads.turnOf(job)::deliver);
    }

    /** Where the listener fails, what was decoded beyond that is dropped: how much that is depends on the threads. */
    private void read(Handover handover, Runnable reading) {
        try {
            reading.run();
        } finally {
            synchronized (this) {
                handover.discard();
                feeds.stream()
                        .filter(feed -> feed.handover().equals(handover))
                        .forEach(feed -> feed.results().end());
            }
        }
    }

    private FileJob job(NamedSource source, @Nullable InputStream stream, DeferredListener listener) {
        return new FileJob(source, stream, listener, run, member -> open(member, false, listener));
    }

    private DeferredListener deferred() {
        return new DeferredListener(run.listener(), new Handover(this, false));
    }

    /** For other threads, which must not ask the listener what it wants. */
    private Supplier<DeferredListener> deferredAhead() {
        boolean symbols = run.listener().wantsSymbols();
        boolean measurements = run.listener().wantsMeasurements();
        return () -> new DeferredListener(run.listener(), new Handover(this, true), symbols, () -> measurements);
    }

    private NamedSource source(String name, @Nullable Path file, DecodeOptions options) {
        return new NamedSource(name, file, "", options, run.services()::unpackers);
    }

    @Override
    public Feed feed(String name, DecodeOptions options) {
        NamedSource source = source(name, null, options);
        run.check(options);
        SourceFeed feed = open(source, run.live(), deferred());
        feed.handover().deliver();
        return new GuardedFeed(feed);
    }

    /** Makes both halves of a source. It joins the run with its first step. */
    private SourceFeed open(NamedSource source, boolean streaming, DeferredListener listener) {
        SourceLog log = run.log(source.name());
        SourceResults results = new SourceResults(
                run, log, parser, findings(log, streaming), source.options().recovery());
        Run deferred = new Run(run.services(), listener, run.live());
        Handover handover = listener.handover();
        SourceStages stages = new SourceStages(
                deferred, source.options(), deferred.log(source.name()), new SourceClock(), streaming, handover, log);
        SourceFeed feed = new SourceFeed(source, stages, results, this::retireFeeds);
        handover.decode(() -> handover.later(() -> {
            results.begin();
            feeds.add(feed);
        }));
        return feed;
    }

    /** Processors get recorded data at the end of the run, a live run's file at its own end, and a stream at once. */
    private Findings findings(SourceLog log, boolean streaming) {
        if (!run.live()) {
            return new Findings(records, processors, log, recorded, null);
        }
        synchronized (this) {
            return streaming || processors.idle()
                    ? new Findings(records, processors, log, null, null)
                    : new Findings(records, processors, log, new PageSorter(), records.newSet());
        }
    }

    private Findings sharedFindings() {
        return findings(run.log(Run.ALL_SOURCES), true);
    }

    @Override
    public void catchUp() {
        boolean silent = true;
        for (SourceFeed feed : feeds()) {
            silent &= feed.handover().get(feed::catchUp);
            feed.handover().deliver();
        }
        synchronized (this) {
            retireFeeds();
            if (silent
                    && run.live()
                    && feeds.stream().noneMatch(feed -> feed.results().waiting())) {
                parser.finishShared(sharedFindings());
            }
            processors.catchUp();
        }
    }

    @Override
    public void flush() {
        feeds().forEach(feed -> feed.handover().decodeAndDeliver(feed::flush));
        synchronized (this) {
            parser.finishShared(sharedFindings());
        }
    }

    /** For work on each that must not keep the others waiting. */
    private synchronized List<SourceFeed> feeds() {
        return List.copyOf(feeds);
    }

    /** Lets go of the feeds that have ended and hold nothing more. */
    private void retireFeeds() {
        List<SourceFeed> ended =
                feeds.stream().filter(feed -> feed.results().ended()).toList();
        for (int i = 0; i < ended.size(); i++) {
            SourceFeed feed = ended.get(i);
            boolean waiting =
                    feed.handover().get(feed::waiting) || feed.results().waiting();
            if (!run.live() || !waiting || i < ended.size() - MAX_LINGERING_SOURCES) {
                retire(feed);
            }
        }
    }

    private void retire(SourceFeed feed) {
        if (feeds.remove(feed)) {
            feed.results().retire(feed.handover().get(feed::waiting));
            if (!run.live()) {
                finished.add(summary(feed));
            }
        }
    }

    private SourceSummary summary(SourceFeed feed) {
        SourceSummary decoding = feed.handover().get(feed::summary);
        synchronized (this) {
            return feed.results().addedTo(decoding);
        }
    }

    @Override
    public synchronized List<NavRecord> records() {
        return records.list();
    }

    @Override
    public List<SourceSummary> summaries() {
        List<SourceSummary> past;
        List<SourceFeed> open;
        synchronized (this) {
            past = List.copyOf(finished);
            open = feeds();
        }
        return Stream.concat(past.stream(), open.stream().map(this::summary)).toList();
    }

    @Override
    public synchronized void close() {
        replaceReadAhead(null);
        List<SourceFeed> open = feeds();
        open.forEach(feed -> feed.handover().decodeAndDeliver(feed::endQuietly));
        retireFeeds();
        open.forEach(this::retire);
        parser.finish(sharedFindings());
        if (!closed && !processors.idle()) {
            closed = true;
            processors.replay(recorded, run.live() ? List.of() : records.list());
            processors.finish();
        }
    }
}
