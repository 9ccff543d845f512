package org.galnav.report;

import java.util.Collection;
import java.util.List;
import org.galnav.api.TimeSpan;
import org.galnav.api.orbit.FixSummary;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.Sky;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.NavRecord;
import org.galnav.api.report.DecodeRecorder;
import org.galnav.api.report.Report;
import org.galnav.api.report.Reporter;
import org.galnav.api.simulation.Measurements;
import org.galnav.api.simulation.SetMeasurements;
import org.galnav.report.events.EventPage;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.records.OrbitViews;
import org.galnav.report.records.RecordTables;
import org.galnav.report.records.StateTables;
import org.galnav.report.run.Recorder;
import org.galnav.report.simulation.SetViews;
import org.galnav.report.simulation.SimulationViews;
import org.galnav.report.site.FixPage;
import org.galnav.report.site.SkyPage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Puts the views together into pages. */
@Component
public final class HtmlReporter implements Reporter {
    private final Pipeline pipeline;
    private final @Nullable Orbits orbits;

    /** Without {@code orbits} there are no views of positions. */
    @Activate
    public HtmlReporter(
            @Reference Pipeline pipeline,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Orbits orbits) {
        this.pipeline = pipeline;
        this.orbits = orbits;
    }

    @Override
    public DecodeRecorder recorder() {
        return new Recorder(pipeline.formats(), orbits);
    }

    @Override
    public Report constellation(Collection<? extends NavRecord> records) {
        HtmlPage page = new HtmlPage("Satellites", "The newest data of each satellite. Times are GST.");
        RecordTables tables = new RecordTables(records);
        new StateTables(records).addTo(page);
        tables.addNewestEphemerides(page);
        if (orbits != null) {
            new OrbitViews(orbits, records).addGroundTracks(page, null);
        }
        tables.addAlmanacs(page);
        return page;
    }

    @Override
    public Report events(Collection<? extends NavRecord> records) {
        return EventPage.of(records);
    }

    @Override
    public Report simulation(String format, Measurements measurements) {
        return new SimulationViews(measurements).page(format);
    }

    @Override
    public Report setSimulation(SetMeasurements measurements) {
        return new SetViews(measurements).page();
    }

    @Override
    public Report sky(Sky sky, TimeSpan span, List<Sky.Pass> passes) {
        return SkyPage.of(sky, span, passes);
    }

    @Override
    public Report fixes(String name, FixSummary summary) {
        return FixPage.of(name, summary);
    }
}
