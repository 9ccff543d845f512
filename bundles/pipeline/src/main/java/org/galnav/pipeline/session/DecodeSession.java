package org.galnav.pipeline.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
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
import org.galnav.pipeline.parsing.SourceParser;
import org.galnav.pipeline.processing.Findings;
import org.galnav.pipeline.processing.PageSorter;
import org.galnav.pipeline.processing.ProcessorStage;
import org.galnav.pipeline.records.RecordLog;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.run.SourceLog;
import org.galnav.pipeline.time.SourceClock;
import org.jspecify.annotations.Nullable;

/** A run over several sources. Its monitor guards everything below it. */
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
    public void read(Path file, DecodeOptions options) {
        try (InputStream stream = Files.newInputStream(file)) {
            read(source(file.toString(), file, options), stream);
        } catch (IOException e) {
            throw GalnavException.ofFile(file, "read", e);
        }
    }

    @Override
    public void read(String name, InputStream stream, DecodeOptions options) {
        try {
            read(source(name, null, options), stream);
        } catch (IOException e) {
            throw GalnavException.ofFile(name, "read", e);
        }
    }

    private void read(NamedSource source, InputStream raw) throws IOException {
        if (!run.live()) {
            run.services().check(source.options());
        }
        new StoredFile(source, run.listener(), member -> add(member, false)).read(raw);
    }

    private NamedSource source(String name, @Nullable Path file, DecodeOptions options) {
        return new NamedSource(name, file, "", options, run.services().unpackers());
    }

    @Override
    public Feed feed(String name, DecodeOptions options) {
        return add(source(name, null, options), run.live());
    }

    private synchronized Feed add(NamedSource source, boolean streaming) {
        if (!run.live()) {
            run.services().check(source.options());
        }
        SourceLog log = run.log(source.name());
        Findings findings = findings(log, streaming);
        SourceParser own = parser.open(source.options().recovery(), log, findings);
        SourceFeed feed = new SourceFeed(
                source, new SourceStages(run, source.options(), log, new SourceClock(), own, streaming), findings);
        feeds.add(feed);
        return new GuardedFeed(feed, this, this::retireFeeds);
    }

    /** Processors get recorded data at the end of the run, a live run's file at its own end, and a stream at once. */
    private Findings findings(SourceLog log, boolean streaming) {
        if (!run.live()) {
            return new Findings(records, processors, log, recorded, null);
        }
        return streaming || processors.idle()
                ? new Findings(records, processors, log, null, null)
                : new Findings(records, processors, log, new PageSorter(), records.newSet());
    }

    private Findings sharedFindings() {
        return findings(run.log(Run.ALL_SOURCES), true);
    }

    @Override
    public synchronized void catchUp() {
        boolean silent = true;
        for (SourceFeed feed : List.copyOf(feeds)) {
            silent &= feed.catchUp();
        }
        retireFeeds();
        if (silent && run.live()) {
            parser.finishShared(sharedFindings());
        }
        processors.catchUp();
    }

    @Override
    public synchronized void flush() {
        List.copyOf(feeds).forEach(SourceFeed::flush);
        parser.finishShared(sharedFindings());
    }

    /** Lets go of the feeds that have ended and hold nothing more. */
    private void retireFeeds() {
        List<SourceFeed> ended = feeds.stream().filter(SourceFeed::ended).toList();
        for (int i = 0; i < ended.size(); i++) {
            SourceFeed feed = ended.get(i);
            if (!run.live() || !feed.waiting() || i < ended.size() - MAX_LINGERING_SOURCES) {
                feeds.remove(feed);
                feed.retire(parser);
                if (!run.live()) {
                    finished.add(feed.summary());
                }
            }
        }
    }

    @Override
    public synchronized List<NavRecord> records() {
        return records.list();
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
        feeds.forEach(feed -> feed.retire(parser));
        feeds.clear();
        parser.finish(sharedFindings());
        if (!closed && !processors.idle()) {
            closed = true;
            processors.replay(recorded, run.live() ? List.of() : records.list());
            processors.finish();
        }
    }
}
