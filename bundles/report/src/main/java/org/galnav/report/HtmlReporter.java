package org.galnav.report;

import java.util.Collection;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.NavRecord;
import org.galnav.api.report.DecodeRecorder;
import org.galnav.api.report.Report;
import org.galnav.api.report.Reporter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Puts the views together into pages. */
@Component
public final class HtmlReporter implements Reporter {
    private final Pipeline pipeline;

    @Activate
    public HtmlReporter(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public DecodeRecorder recorder() {
        return new Recorder(pipeline.formats());
    }

    @Override
    public Report constellation(Collection<? extends NavRecord> records) {
        HtmlPage page = new HtmlPage("Satellites", "The newest data of each satellite. Times are GST.");
        RecordTables tables = new RecordTables(records);
        tables.addNewestEphemerides(page);
        tables.addAlmanacs(page);
        return page;
    }
}
