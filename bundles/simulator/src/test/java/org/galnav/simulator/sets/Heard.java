package org.galnav.simulator.sets;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;

/** What the pipeline made of some symbols. */
final class Heard implements DecodeListener {
    final List<Page> valid = new ArrayList<>();
    final List<NavRecord> records = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();

    /** Nothing is known of the channel, not even its format. */
    static Heard of(byte[] symbols) {
        return of(Scene.PIPELINE, DecodeOptions.DEFAULT, symbols, symbols.length);
    }

    static Heard of(Pipeline pipeline, DecodeOptions options, byte[] symbols, int block) {
        Heard heard = new Heard();
        try (Session session = pipeline.open(heard)) {
            Feed feed = session.feed("test", options);
            for (int at = 0; at < symbols.length; at += block) {
                feed.symbols(Channel.unidentified("test", "0"), symbols, at, Math.min(block, symbols.length - at));
            }
        }
        return heard;
    }

    @Override
    public void page(Page page) {
        if (page.valid()) {
            valid.add(page);
        }
    }

    @Override
    public void record(NavRecord record) {
        records.add(record);
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }

    <T> List<T> records(Class<T> type) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<Ephemeris> sets() {
        return records(Ephemeris.class);
    }
}
