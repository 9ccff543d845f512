package org.galnav.itests.messages;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.galnav.api.export.Exporter;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.rinex.Rinex4Exporter;
import org.galnav.rinex.RinexInput;

/** Decodes lists of pages as the logs of several receivers. */
final class Sources implements DecodeListener {
    final List<Problem> problems = new ArrayList<>();
    final List<Page> pages = new ArrayList<>();

    /** As the live store keeps them. */
    final RecordSet stored = new RecordSet();

    /** Files, one after another. */
    @SafeVarargs
    static List<NavRecord> files(List<Page>... logs) {
        return files(List.of(logs), new Sources());
    }

    static List<NavRecord> files(List<List<Page>> logs, Sources listener) {
        Session session = Run.PIPELINE.open(listener);
        for (int i = 0; i < logs.size(); i++) {
            String name = "log" + i;
            try (Feed feed = session.feed(name, DecodeOptions.DEFAULT)) {
                logs.get(i).forEach(page -> push(page, feed, name));
            }
        }
        session.close();
        return session.records();
    }

    /** Live streams that take turns at random, so that each lags the others by any amount. */
    static List<NavRecord> live(List<List<Page>> logs, Random random) {
        Sources listener = new Sources();
        try (Session session = Run.PIPELINE.openLive(listener)) {
            List<Feed> feeds = IntStream.range(0, logs.size())
                    .mapToObj(i -> session.feed("log" + i, DecodeOptions.DEFAULT))
                    .toList();
            List<Iterator<Page>> left = logs.stream().map(List::iterator).toList();
            while (left.stream().anyMatch(Iterator::hasNext)) {
                int turn = random.nextInt(logs.size());
                for (int count = random.nextInt(200);
                        count > 0 && left.get(turn).hasNext();
                        count--) {
                    push(left.get(turn).next(), feeds.get(turn), "log" + turn);
                }
            }
        }
        return listener.stored.list(NavRecord.class);
    }

    static void push(Page page, Feed feed, String source) {
        Channel channel =
                Channel.of(source, page.channel().satellite(), page.channel().signal());
        feed.page(channel, page.format(), page.bits(), page.time().orElseThrow());
    }

    static String text(Exporter exporter, List<NavRecord> records) {
        StringWriter text = new StringWriter();
        try {
            exporter.write(records, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static List<NavRecord> ofRinex(String text) {
        Session session = new DefaultPipeline(List.of(new RinexInput()), List.of(), List.of()).open(new Sources());
        session.read("rinex", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), DecodeOptions.DEFAULT);
        session.close();
        return session.records();
    }

    static List<NavRecord> throughRinex(List<NavRecord> records) {
        return ofRinex(text(new Rinex4Exporter(), records));
    }

    static <T> List<T> only(Class<T> type, List<NavRecord> records) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }

    @Override
    public void page(Page page) {
        pages.add(page);
    }

    @Override
    public void record(NavRecord record) {
        stored.add(record);
    }

    @Override
    public void repeat(NavRecord record) {
        stored.add(record);
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }
}
