package org.galnav.live.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.NoResultException;
import org.galnav.api.export.AtomicFile;
import org.galnav.api.export.Exporter;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.jspecify.annotations.Nullable;

/**
 * A file that an export keeps. The file itself is the only memory of what was written: it is read, added to and
 * replaced whole, so a restart is no special case.
 *
 * @param day the GST day of a daily file; null for the almanac
 */
public record ExportFile(
        Path path, String exporter, String input, @Nullable LocalDate day) {
    /**
     * Adds records.
     *
     * @param exporters in rising rank
     * @throws GalnavException if that cannot be done now, which leaves the file as it was
     */
    public void add(List<NavRecord> records, NavigationStore store, Pipeline pipeline, List<Exporter> exporters) {
        Exporter writer = exporters.stream()
                .filter(candidate -> candidate.name().equals(exporter))
                .reduce((lower, higher) -> higher)
                .orElseThrow(() -> new GalnavException("no exporter " + exporter + " is installed; its records wait"));
        List<NavRecord> all = new ArrayList<>(path.toFile().length() == 0 ? List.of() : read(pipeline, records));
        records.stream().filter(OrbitRecord.class::isInstance).forEach(all::add);
        if (all.isEmpty()) {
            return;
        }
        all.addAll(DayContext.of(day, store));
        try {
            Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
            AtomicFile.write(path, out -> writer.write(all, out));
        } catch (NoResultException onlyHeaderData) {
            // The store still has it when the day's first ephemeris comes.
        } catch (IOException e) {
            throw GalnavException.ofFile(path, "write", e);
        }
    }

    private List<NavRecord> read(Pipeline pipeline, List<NavRecord> near) {
        GstTime reference =
                near.get(0) instanceof OrbitRecord first ? first.orbit().toe() : null;
        Session session = pipeline.open(new DecodeListener() {
            @Override
            public void problem(Problem problem) {
                // A conflict between two of its sets is no damage.
                if (problem.source().equals(path.toString())) {
                    throw new GalnavException(problem.place() + ": " + problem.cause());
                }
            }
        });
        try (session) {
            session.read(path, DecodeOptions.DEFAULT.withInput(input).withReferenceTime(reference));
        } catch (GalnavException e) {
            throw unreadable(String.valueOf(e.getMessage()));
        }
        for (SourceSummary summary : session.summaries()) {
            if (!summary.skipped().isEmpty() || summary.records() == 0) {
                throw unreadable(path + ": holds something other than Galileo records");
            }
        }
        return session.records();
    }

    private static GalnavException unreadable(String cause) {
        return new GalnavException(
                cause + "; the file is left as it is, and new records wait until it can be read or is moved away");
    }
}
