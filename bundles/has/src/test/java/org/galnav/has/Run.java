package org.galnav.has;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.processor.Processor;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.format.cnav.CnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.pages.CssrlibInput;
import org.galnav.input.sbf.SbfInput;
import org.galnav.input.ubx.UbxInput;
import org.galnav.pipeline.DefaultPipeline;

/** A session of the real pipeline with the processor, and what comes out of it. */
final class Run implements DecodeListener {
    final List<Page> pages = new ArrayList<>();
    final List<String> problems = new ArrayList<>();
    final Session session;
    private final DefaultPipeline pipeline;
    private Processor processor = new HasProcessor();

    Run(boolean live) {
        pipeline = new DefaultPipeline(
                List.of(new CssrlibInput(), new SbfInput(), new UbxInput()),
                List.of(new CnavFormat(), new InavFormat()),
                List.of(),
                List.of(processor));
        session = live ? pipeline.openLive(this) : pipeline.open(this);
        if (!live) {
            session.process("has", Map.of());
        }
    }

    static Run of(Path file) {
        Run run = new Run(false);
        run.session.read(file, DecodeOptions.DEFAULT);
        run.session.close();
        return run;
    }

    static Run of(List<Page> pages) {
        Run run = new Run(false);
        run.feed(pages, () -> {});
        run.session.close();
        return run;
    }

    /** Gives each page to a feed named after its source. */
    void feed(List<Page> sent, Runnable afterEach) {
        Map<String, Feed> feeds = new HashMap<>();
        for (Page page : sent) {
            feeds.computeIfAbsent(page.channel().source(), name -> session.feed(name, DecodeOptions.DEFAULT))
                    .page(page.channel(), "cnav", page.bits(), page.time().orElse(null));
            afterEach.run();
        }
        feeds.values().forEach(Feed::close);
    }

    /** As an update of the bundle does. */
    void replaceProcessor() {
        pipeline.removeProcessor(processor);
        processor = new HasProcessor();
        pipeline.addProcessor(processor, Map.of());
    }

    List<HasMessage> messages() {
        return new CorrectionHistory(session.records()).messages();
    }

    <T extends NavRecord> List<T> records(Class<T> type) {
        return RecordSet.of(session.records()).list(type);
    }

    @Override
    public void page(Page page) {
        if (page.format().equals("cnav")) {
            pages.add(page);
        }
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem.place() + ": " + problem.cause());
    }
}
