package org.galnav.live.export;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.authentication.AuthenticatedRecords;
import org.galnav.api.export.Exporter;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;

/** The records that an export has not yet written. */
public final class Backlog implements Consumer<NavRecord> {
    /** Of each type: about ten days of the constellation's ephemerides. */
    private static final int LIMIT = 100_000;

    private final ExportPlan plan;
    private final RecordSet records = new RecordSet(LIMIT);

    public Backlog(ExportPlan plan) {
        this.plan = plan;
    }

    @Override
    public synchronized void accept(NavRecord record) {
        for (NavRecord allowed : plan.authenticated() ? AuthenticatedRecords.of(List.of(record)) : List.of(record)) {
            if (plan.fileOf(allowed).isPresent()) {
                records.add(allowed);
            }
        }
    }

    /** Gives each file its records, and returns the last failure. The records of a file that fails go on waiting. */
    public Optional<Throwable> write(NavigationStore store, Pipeline pipeline, List<Exporter> exporters) {
        Throwable failure = null;
        try {
            plan.check(exporters);
        } catch (GalnavException absent) {
            return Optional.of(absent);
        }
        DayContext context = new DayContext(store, plan.authenticated());
        for (Map.Entry<ExportFile, List<NavRecord>> batch : byFile().entrySet()) {
            try {
                batch.getKey().add(batch.getValue(), context, pipeline, exporters);
                remove(batch.getValue());
            } catch (RuntimeException | LinkageError e) {
                failure = e;
            }
        }
        return Optional.ofNullable(failure);
    }

    private Map<ExportFile, List<NavRecord>> byFile() {
        return list().stream()
                .collect(Collectors.groupingBy(record -> plan.fileOf(record).orElseThrow()));
    }

    private synchronized void remove(List<NavRecord> written) {
        records.removeIf(new HashSet<>(written)::contains);
    }

    /** The sets and almanacs that wait or were dropped, in words; empty if there are none. */
    public synchronized Optional<String> unwritten() {
        long sets = records.list(Ephemeris.class).size();
        long almanacs = records.list(Almanac.class).size();
        String dropped = records.dropped() == 0 ? "" : ", and " + records.dropped() + " earlier records,";
        return sets + almanacs + records.dropped() == 0
                ? Optional.empty()
                : Optional.of(sets + " ephemerides and " + almanacs + " almanacs" + dropped);
    }

    public synchronized String describe() {
        long lost = records.dropped();
        return (plan.authenticated() ? "writing authenticated records to " : "writing to ")
                + plan.folder()
                + (lost == 0 ? "" : "; " + lost + " records waited too long and were dropped");
    }

    private synchronized List<NavRecord> list() {
        return records.list(NavRecord.class);
    }
}
