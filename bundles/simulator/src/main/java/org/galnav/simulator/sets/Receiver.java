package org.galnav.simulator.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.simulation.SetExperiment.Decoding;

/** One session of the pipeline on one channel, and what it has given. */
final class Receiver implements DecodeListener {
    private final Channel channel;
    private final double symbolsPerSecond;
    private final Session session;
    private final Feed feed;
    private final List<Ephemeris> sets = new ArrayList<>();
    private long symbols;
    private long validPages;
    private double firstSeconds = Double.POSITIVE_INFINITY;
    private boolean closed;

    Receiver(Pipeline pipeline, Channel channel, MessageFormat format, Decoding decoding) {
        this.channel = channel;
        this.symbolsPerSecond = format.framing().symbolsPerSecond();
        this.session = pipeline.open(this);
        this.feed = session.feed(
                channel.source(),
                DecodeOptions.DEFAULT
                        .withFormat(format.name())
                        .withRescue(decoding != Decoding.PLAIN)
                        .withCombining(decoding == Decoding.COMBINED));
    }

    void hear(byte[] block) {
        symbols += block.length;
        feed.symbols(channel, block, 0, block.length);
    }

    @Override
    public void page(Page page) {
        validPages += page.valid() ? 1 : 0;
    }

    @Override
    public void record(NavRecord record) {
        if (record instanceof Ephemeris set) {
            sets.add(set);
            firstSeconds = Math.min(firstSeconds, symbols / symbolsPerSecond);
        }
    }

    void close() {
        if (!closed) {
            closed = true;
            session.close();
        }
    }

    /** Ends the session, and holds it against one that heard no noise. Only the sets of some IODnav are to be found. */
    Outcome outcome(Receiver ideal, Set<Integer> wanted) {
        close();
        Set<Object> sent = ideal.sets.stream().map(Ephemeris::identity).collect(Collectors.toSet());
        Set<Object> sentWithStatus = ideal.sets.stream().map(Ephemeris::key).collect(Collectors.toSet());
        return new Outcome(
                wanted.size(),
                sets.stream()
                        .filter(set -> set.health().known() && sentWithStatus.contains(set.key()))
                        .map(Ephemeris::iodNav)
                        .filter(wanted::contains)
                        .distinct()
                        .count(),
                sets.stream().filter(set -> !sent.contains(set.identity())).count(),
                ideal.validPages,
                validPages,
                firstSeconds);
    }
}
