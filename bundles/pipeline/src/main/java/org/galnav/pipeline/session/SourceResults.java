package org.galnav.pipeline.session;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galnav.api.Satellite;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.pages.ParseLane;
import org.galnav.pipeline.parsing.RecordParser;
import org.galnav.pipeline.parsing.SourceParser;
import org.galnav.pipeline.processing.Findings;
import org.galnav.pipeline.records.ReceiverRecords;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.SourceLog;

/** The half of a source that works on what all sources share. The session's lock guards it. */
final class SourceResults {
    private final Run run;
    private final SourceLog log;
    private final RecordParser parsers;
    private final SourceParser parser;
    private final Findings findings;
    private final ReceiverRecords receiverRecords;
    private final Map<String, ParseLane> lanes = new LinkedHashMap<>();
    private long records;
    private boolean ended;

    /** This touches nothing that is shared, so it can be made ahead of its turn. */
    SourceResults(Run run, SourceLog log, RecordParser parsers, Findings findings, boolean recovery) {
        this.run = run;
        this.log = log;
        this.parsers = parsers;
        this.parser = parsers.create(recovery, log, findings);
        this.findings = findings;
        this.receiverRecords = findings.receiverRecords(lanes.keySet(), this::record);
    }

    SourceLog log() {
        return log;
    }

    /** Any thread may make a lane; it counts once it is added. */
    ParseLane newLane(String format) {
        return new ParseLane(format, run, parser);
    }

    void add(ParseLane lane) {
        lanes.put(lane.name(), lane);
    }

    void begin() {
        parsers.begin(parser);
    }

    void record(NavRecord record) {
        records++;
        parser.deliver(record);
    }

    void receiverRecord(NavRecord record, String advice) {
        receiverRecords.add(record, advice);
    }

    /** Goes on with what waited. Live, what is kept of any satellite but those still heard is published. */
    void catchUp(Set<Satellite> heard) {
        advance();
        if (run.live()) {
            parser.finish((format, satellite) -> !heard.contains(satellite));
            receiverRecords.catchUp();
        }
    }

    void flush() {
        advance();
        parser.finishAll();
        receiverRecords.settle();
    }

    void end() {
        ended = true;
    }

    boolean ended() {
        return ended;
    }

    boolean waiting() {
        return lanes.values().stream().anyMatch(ParseLane::waiting);
    }

    /** Gives up on what is still held, here or before, and publishes what waited for later pages. */
    void retire(boolean heldBefore) {
        advance();
        if (heldBefore || waiting()) {
            log.problem("end", "data that was held for an absent input, decoder or format is dropped");
        }
        parsers.end(parser);
        receiverRecords.settle();
        findings.end();
    }

    /** The summary of the decoding, with the counts of this half added. */
    SourceSummary addedTo(SourceSummary decoding) {
        SourceSummary own = log.summary(decoding.input(), decoding.channels(), records);
        Map<String, Long> skipped = new HashMap<>(decoding.skipped());
        own.skipped().forEach((reason, count) -> skipped.merge(reason, count, Long::sum));
        return new SourceSummary(
                own.name(), own.input(), own.channels(), records, skipped, own.problems() + decoding.problems());
    }

    private void advance() {
        List.copyOf(lanes.values()).forEach(ParseLane::advance);
    }
}
