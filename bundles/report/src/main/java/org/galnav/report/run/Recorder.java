package org.galnav.report.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.api.report.DecodeRecorder;
import org.galnav.api.report.Report;
import org.galnav.report.authentication.AuthenticationViews;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.records.CorrectionViews;
import org.galnav.report.records.OrbitViews;
import org.galnav.report.records.RecordTables;
import org.galnav.report.records.StateTables;
import org.jspecify.annotations.Nullable;

/** Collects what the report of {@code decode} shows: a lane for each channel, and the first problems. */
public final class Recorder implements DecodeRecorder {
    static final int MAX_LANES = 160;
    private static final int MAX_PROBLEMS = 200;

    private final Map<String, Framing> framings = new HashMap<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<List<String>, Lane> current = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final @Nullable Orbits orbits;
    private long combinedPages;
    private boolean lanesLeftOut;

    public Recorder(List<MessageFormat> formats, @Nullable Orbits orbits) {
        this.orbits = orbits;
        formats.forEach(format -> framings.put(format.name(), format.framing()));
    }

    @Override
    public void page(Page page) {
        combinedPages += page.valid() && page.combined() ? 1 : 0;
        Framing framing = framings.get(page.format());
        if (framing != null) {
            lane(page.channel(), page.symbols() != null).ifPresent(lane -> lane.page(page, framing));
        }
    }

    @Override
    public void sync(Channel channel, SyncEvent event) {
        lane(channel, true).ifPresent(lane -> lane.sync(event));
    }

    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        lane(channel, true)
                .ifPresent(lane -> lane.folds(framings.values()).forEach(fold -> fold.add(symbols, offset, count)));
    }

    @Override
    public void problem(Problem problem) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(problem);
        }
    }

    private Optional<Lane> lane(Channel channel, boolean symbols) {
        // A log's channel is named after its satellite and signal, and goes on from one file to the next.
        List<String> key = List.of(symbols ? channel.source() : "", channel.id());
        Lane lane = current.get(key);
        if (lane == null || !lane.continuesAs(channel)) {
            if (lanes.size() == MAX_LANES) {
                lanesLeftOut = true;
                return Optional.empty();
            }
            lane = new Lane(channel);
            lanes.add(lane);
            current.put(key, lane);
        }
        return Optional.of(lane);
    }

    @Override
    public Report report(Collection<? extends NavRecord> records, List<SourceSummary> sources) {
        RunSummary summary = new RunSummary(sources);
        RecordTables tables = new RecordTables(records);
        HtmlPage page = new HtmlPage("Decoding report", summary.subtitle());
        summary.addFigures(page, records, combinedPages);
        LaneViews views = new LaneViews(lanes, lanesLeftOut);
        views.addTimelines(page);
        new AuthenticationViews(records).addTo(page, summary.span().orElse(null));
        if (orbits != null) {
            OrbitViews positions = new OrbitViews(orbits, records);
            positions.addGroundTracks(page, summary.span().orElse(null));
            positions.addAlmanacDistances(page);
        }
        views.addCorrelation(page);
        new StateTables(records).addTo(page);
        new CorrectionViews(records).addTo(page);
        tables.addEphemerides(page);
        tables.addAlmanacs(page);
        summary.addTables(page, problems);
        return page;
    }
}
