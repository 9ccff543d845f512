package org.galnav.pipeline.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.bytes.ByteIntake;
import org.galnav.pipeline.bytes.NamedSource;
import org.galnav.pipeline.pages.ChannelCopies;
import org.galnav.pipeline.pages.FormatLane;
import org.galnav.pipeline.pages.PageChannel;
import org.galnav.pipeline.pages.ParseLane;
import org.galnav.pipeline.pages.SourceStages;
import org.galnav.pipeline.run.Handover;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.SourceLog;
import org.galnav.pipeline.symbols.SymbolChannel;
import org.galnav.pipeline.symbols.SymbolProbe;
import org.jspecify.annotations.Nullable;

/** The half of a source that decodes: it leads what its reader finds to the right channel. Its handover's lock guards it. */
final class SourceFeed implements ByteIntake.Target {
    private static final int MAX_OPEN_CHANNELS = 256;
    private static final int MAX_CHANNELS = 10_000;
    private static final int RECORD_BYTES = 500;

    private final Run run;
    private final SourceStages stages;
    private final SourceResults results;
    private final Handover handover;
    private final Runnable whenEnded;
    private final SourceLog log;
    private final ByteIntake intake;

    private final Map<String, FormatLane> lanes = new LinkedHashMap<>();
    private final Map<String, SymbolChannel> symbolChannels = new LinkedHashMap<>();
    private final Map<String, PageChannel> open = new HashMap<>();
    private final List<PageChannel> channels = new ArrayList<>();
    private boolean gaveRecords;
    private boolean ended;

    /** {@code whenEnded} is the last step that the end of the source leaves. */
    SourceFeed(NamedSource source, SourceStages stages, SourceResults results, Runnable whenEnded) {
        this.run = stages.run();
        this.stages = stages;
        this.results = results;
        this.handover = stages.handover();
        this.whenEnded = whenEnded;
        this.log = stages.log();
        this.intake = new ByteIntake(source, run, this);
    }

    Handover handover() {
        return handover;
    }

    SourceResults results() {
        return results;
    }

    void requireOpen() {
        if (ended) {
            throw new IllegalStateException("the feed is closed");
        }
    }

    void bytes(byte[] data, int offset, int count) {
        intake.add(data, offset, count);
    }

    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        PageChannel pages = channel(channel);
        SymbolChannel decoding =
                symbolChannels.computeIfAbsent(channel.id(), id -> new SymbolChannel(pages, stages, this::lane));
        decoding.add(symbols, offset, count);
        decoding.findCompanions(symbolChannels.values());
    }

    @Override
    public void page(Channel channel, String format, Bits bits, @Nullable GstTime start) {
        PageChannel pages = channel(channel);
        pages.numbers().mayHaveGap();
        lane(format).add(pages, pages.numbers().logged(bits, start));
    }

    @Override
    public void nextPage(Channel channel, String format, Bits bits) {
        PageChannel pages = channel(channel);
        lane(format).add(pages, pages.numbers().logged(bits, null));
    }

    @Override
    public boolean decodes(String format) {
        return lanes.containsKey(format) || run.services().format(format) != null;
    }

    @Override
    public boolean givesPage(byte[] symbols) {
        return SymbolProbe.givesPage(symbols, run.services(), stages.options());
    }

    @Override
    public void receiverPage(ReceiverPage page) {
        run.listener().receiverPage(page);
    }

    @Override
    public boolean wantsMeasurements() {
        return run.listener().wantsMeasurements();
    }

    @Override
    public void measurements(MeasurementEpoch epoch) {
        if (wantsMeasurements()) {
            run.listener().measurements(epoch);
        }
    }

    @Override
    public void receiverTime(GstTime time) {
        stages.clock().tick(time);
        lanes.values().forEach(lane -> lane.receiverTime(time));
    }

    @Override
    public void record(NavRecord record) {
        gaveRecords = true;
        handover.later(() -> results.record(record), RECORD_BYTES);
    }

    @Override
    public void receiverRecord(NavRecord record, String advice) {
        gaveRecords = true;
        handover.later(() -> results.receiverRecord(record, advice), RECORD_BYTES);
    }

    @Override
    public void skipped(String reason, long count) {
        log.skipped(reason, count);
    }

    @Override
    public void problem(String place, String cause) {
        log.problem(place, cause);
    }

    @Override
    public boolean fruitful() {
        return gaveRecords || !lanes.isEmpty();
    }

    @Override
    public void forgetChannels() {
        symbolChannels.clear();
        open.clear();
        channels.clear();
    }

    void interrupt() {
        intake.interrupt();
    }

    /** Goes on with what was held, and returns whether all channels have fallen silent. */
    boolean catchUp() {
        try {
            intake.advance();
        } catch (GalnavException e) {
            log.problem("held data", String.valueOf(e.getMessage()));
        }
        symbolChannels.values().forEach(SymbolChannel::catchUp);
        lanes.values().forEach(FormatLane::advance);
        List<PageChannel> heard = new ArrayList<>();
        for (PageChannel channel : channels) {
            if (!channel.catchUp()) {
                heard.add(channel);
            }
        }
        Set<Satellite> satellites = heard.stream()
                .map(channel -> channel.channel().satellite())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        handover.later(() -> results.catchUp(satellites));
        finishIfEnded();
        return heard.isEmpty();
    }

    /** Publishes what waits for later pages, without ending the source. */
    void flush() {
        channels.forEach(PageChannel::flush);
        handover.later(results::flush);
    }

    /** Takes no more data, and decodes as much of the rest as the present services can. */
    void end() {
        if (!ended) {
            ended = true;
            try {
                intake.end();
            } finally {
                finishIfEnded();
                handover.later(results::end);
                handover.later(whenEnded);
            }
        }
    }

    /** Ends the source with its session, after a last try at what is held. */
    void endQuietly() {
        catchUp();
        try {
            end();
        } catch (GalnavException e) {
            log.problem("end", String.valueOf(e.getMessage()));
        }
    }

    /** Whether data is held for a service that is away. */
    boolean waiting() {
        return intake.waiting()
                || symbolChannels.values().stream().anyMatch(SymbolChannel::waiting)
                || channels.stream().anyMatch(PageChannel::waiting);
    }

    SourceSummary summary() {
        return log.summary(intake.inputName(), ChannelCopies.summarise(channels), 0);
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
        if (lane == null) {
            ParseLane next = results.newLane(format);
            handover.later(() -> results.add(next));
            lane = new FormatLane(next, stages);
            lanes.put(format, lane);
        }
        return lane;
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
        PageChannel fresh = new PageChannel(channel, firstSymbol, stages);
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
