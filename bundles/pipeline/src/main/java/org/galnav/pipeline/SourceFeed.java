package org.galnav.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.input.InputSink;
import org.galnav.api.page.Channel;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;

/** One source: leads what its reader finds to the right channel. */
final class SourceFeed implements InputSink {
    private static final int MAX_OPEN_CHANNELS = 256;
    private static final int MAX_CHANNELS = 10_000;

    private final Run run;
    private final DecodeOptions options;
    private final SourceLog log;
    private final ByteIntake intake;
    private final Map<String, FormatLane> lanes = new LinkedHashMap<>();
    private final Map<String, SymbolChannel> symbolChannels = new LinkedHashMap<>();
    private final Map<String, PageChannel> open = new HashMap<>();
    private final List<PageChannel> channels = new ArrayList<>();
    private long records;
    private boolean ended;

    SourceFeed(NamedSource source, Run run) {
        this.run = run;
        this.options = source.options();
        this.log = new SourceLog(source.name(), run.listener());
        this.intake = new ByteIntake(source, run, this);
    }

    void bytes(byte[] data, int offset, int count) {
        intake.add(data, offset, count);
    }

    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        PageChannel pages = channel(channel);
        symbolChannels
                .computeIfAbsent(channel.id(), id -> new SymbolChannel(pages, run, options, log, this::lane))
                .add(symbols, offset, count);
    }

    @Override
    public void page(Channel channel, String format, Bits bits, @Nullable GstTime start) {
        PageChannel pages = channel(channel);
        pages.mayHaveGap();
        lane(format).add(pages.number(bits, start, null));
    }

    @Override
    public void nextPage(Channel channel, String format, Bits bits) {
        lane(format).add(channel(channel).number(bits, null, null));
    }

    @Override
    public void receiverPage(ReceiverPage page) {
        run.listener().receiverPage(page);
    }

    @Override
    public void receiverTime(GstTime time) {
        lanes.values().forEach(lane -> lane.receiverTime(time));
    }

    @Override
    public void record(NavRecord record) {
        records++;
        run.parser().publish(record, log);
    }

    @Override
    public void skipped(String reason, long count) {
        log.skipped(reason, count);
    }

    @Override
    public void problem(String place, String cause) {
        log.problem(place, cause);
    }

    /** Whether anything has come of the source yet. */
    boolean fruitful() {
        return records > 0 || !lanes.isEmpty();
    }

    /** Drops the channels that a wrong input made up. */
    void forgetChannels() {
        symbolChannels.clear();
        open.clear();
        channels.clear();
    }

    void interrupt() {
        intake.interrupt();
    }

    void catchUp() {
        try {
            intake.advance();
        } catch (GalnavException e) {
            log.problem("held data", String.valueOf(e.getMessage()));
        }
        symbolChannels.values().forEach(SymbolChannel::catchUp);
        lanes.values().forEach(FormatLane::advance);
        channels.forEach(PageChannel::catchUp);
        finishIfEnded();
    }

    /** Takes no more data, and decodes as much of the rest as the present services can. */
    void end() {
        if (!ended) {
            ended = true;
            try {
                intake.end();
            } finally {
                finishIfEnded();
            }
        }
    }

    void endQuietly() {
        try {
            end();
        } catch (GalnavException e) {
            log.problem("end", String.valueOf(e.getMessage()));
        }
        catchUp();
    }

    boolean ended() {
        return ended;
    }

    /** Whether data is held for a service that is away. */
    boolean waiting() {
        return intake.waiting()
                || symbolChannels.values().stream().anyMatch(SymbolChannel::waiting)
                || channels.stream().anyMatch(PageChannel::waiting);
    }

    /** Gives up on what is still held. */
    void abandon() {
        if (waiting()) {
            log.problem("end", "data that was held for an absent input, decoder or format is dropped");
        }
    }

    SourceSummary summary() {
        return log.summary(intake.inputName(), ChannelCopies.summarise(channels), records);
    }

    private void finishIfEnded() {
        if (ended && !intake.waiting()) {
            symbolChannels.values().forEach(SymbolChannel::end);
            lanes.values().forEach(FormatLane::advance);
            channels.forEach(PageChannel::end);
        }
    }

    private FormatLane lane(String format) {
        FormatLane lane = lanes.get(format);
        return lane != null ? lane : lanes.computeIfAbsent(format, name -> new FormatLane(name, run, log));
    }

    private PageChannel channel(Channel channel) {
        PageChannel known = open.get(channel.id());
        if (known != null && known.isDeclaredAs(channel)) {
            return known;
        }
        long firstSymbol = 0;
        if (known != null) {
            SymbolChannel symbols = symbolChannels.remove(channel.id());
            if (symbols != null) {
                symbols.end();
                firstSymbol = symbols.nextIndex();
            }
            known.end();
        }
        makeRoom(known == null);
        PageChannel fresh = new PageChannel(channel, firstSymbol, options, run, log);
        open.put(channel.id(), fresh);
        channels.add(fresh);
        return fresh;
    }

    private void makeRoom(boolean newId) {
        if (run.live()) {
            channels.removeIf(PageChannel::done);
        }
        if ((newId && open.size() >= MAX_OPEN_CHANNELS) || channels.size() >= MAX_CHANNELS) {
            throw new GalnavException(
                    "more than " + MAX_OPEN_CHANNELS + " channels at once, or " + MAX_CHANNELS + " in all");
        }
    }
}
