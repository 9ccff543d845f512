package org.galnav.live.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
import org.galnav.api.input.Input;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.live.task.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A file that an export keeps. The file itself is the only memory of what was written: it is read, added to and
 * replaced whole, so a restart is no special case.
 *
 * @param day the GST day of a daily file; null for the almanac
 * @param oneWay what stands in for that memory if there is no such input; null where the input must be waited for
 */
public record ExportFile(
        Path path,
        String exporter,
        String input,
        @Nullable LocalDate day,
        @Nullable OneWayFiles oneWay) {
    /**
     * Adds records.
     *
     * @param exporters in rising rank
     * @throws GalnavException if that cannot be done now, which leaves the file as it was
     */
    void add(List<NavRecord> records, DayContext context, Pipeline pipeline, List<Exporter> exporters) {
        Exporter writer = find(exporter, exporters);
        if (oneWay != null
                && (oneWay.has(path)
                        || pipeline.inputs().stream().map(Input::name).noneMatch(input::equals))) {
            OneWayFiles.Remembered file = oneWay.add(path, "." + exporter, records);
            write(file.path(), writer, new ArrayList<>(file.records().list(NavRecord.class)), context);
            return;
        }
        List<NavRecord> all = new ArrayList<>(path.toFile().length() == 0 ? List.of() : read(pipeline, records));
        records.stream().filter(OrbitRecord.class::isInstance).forEach(all::add);
        if (!all.isEmpty()) {
            write(path, writer, all, context);
        }
    }

    /** The one of highest rank. */
    static Exporter find(String name, List<Exporter> exporters) {
        return exporters.stream()
                .filter(candidate -> candidate.name().equals(name))
                .reduce((lower, higher) -> higher)
                .orElseThrow(() -> new GalnavException("no exporter " + name + " is installed; its records wait"
                        + Spelling.hint(
                                name, exporters.stream().map(Exporter::name).toList())));
    }

    private void write(Path file, Exporter writer, List<NavRecord> all, DayContext context) {
        all.addAll(context.of(day));
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try (AtomicFile draft = AtomicFile.create(file)) {
                OutputStream out = new BufferedOutputStream(draft.stream());
                writer.writeBytes(all, out);
                out.flush();
                draft.commit();
            }
        } catch (NoResultException onlyHeaderData) {
            // The store still has it when the day's first ephemeris comes.
        } catch (IOException e) {
            throw GalnavException.ofFile(file, "write", e);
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
