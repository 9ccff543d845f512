package org.galnav.cli.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.export.Exporter;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.SatelliteStatus;
import org.galnav.cli.Decoded;
import org.galnav.cli.Output;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;

/** The exchange files that a command was asked for. One that fails does not keep the others from being written. */
final class Exports {
    private final List<Exporter> installed;
    private final List<Export> wanted = new ArrayList<>();

    /** The exporters come in rising rank. */
    Exports(List<Exporter> installed) {
        this.installed = installed;
    }

    /** Asks for a file, unless it is null. */
    Exports add(String name, @Nullable Path file) {
        if (file != null) {
            Exporter exporter = installed.stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .reduce((lower, higher) -> higher)
                    .orElseThrow(() -> new GalnavException("there is no exporter '" + name + "'; there are "
                            + installed.stream()
                                    .map(Exporter::name)
                                    .distinct()
                                    .sorted()
                                    .collect(Collectors.joining(", "))));
            wanted.add(new Export(exporter, file));
        }
        return this;
    }

    Stream<Path> files() {
        return wanted.stream().map(Export::file);
    }

    /** @throws NoResultException if files are wanted and the input cannot give any */
    void write(Decoded decoded, Terminal terminal) throws IOException {
        if (wanted.isEmpty()) {
            return;
        }
        decoded.requireOrbitData();
        for (Export export : wanted) {
            try {
                export.write(decoded.records(), terminal);
            } catch (NoResultException e) {
                terminal.fail(new NoResultException(export.file() + ": not written: " + e.getMessage()));
            } catch (GalnavException e) {
                terminal.fail(e);
            }
        }
        decoded.warnOfDoubtfulData(terminal);
        decoded.records().stream()
                .flatMap(record -> record instanceof Reception heard
                                && heard.record() instanceof SatelliteStatus status
                                && status.dummy()
                        ? Stream.of(status.satellite().toString())
                        : Stream.empty())
                .distinct()
                .sorted()
                .reduce((some, next) -> some + ", " + next)
                .ifPresent(names ->
                        terminal.warn(names + " sent dummy pages, which make a signal unhealthy; RINEX cannot say so"));
        long incomplete = decoded.records().stream()
                .filter(record ->
                        record instanceof Ephemeris set && !set.health().known())
                .count();
        if (incomplete > 0) {
            terminal.warn("sets left out of RINEX and RTCM because their health (I/NAV word 5) was not received: "
                    + incomplete);
        }
    }

    private record Export(Exporter exporter, Path file) {
        void write(List<NavRecord> records, Terminal terminal) throws IOException {
            if (!exporter.binary()) {
                terminal.write(file, out -> exporter.write(records, out));
                return;
            }
            try (Output output = terminal.create(file)) {
                exporter.writeBytes(records, output.stream());
                output.commit();
            } catch (IOException e) {
                throw GalnavException.ofFile(file, "write", e);
            }
        }
    }
}
