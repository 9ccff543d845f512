package org.galnav.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;

/** The files named on a command line: {@code -} is standard input, and a folder stands for the files in it. */
public final class InputFiles {
    private static final Path STANDARD_INPUT = Path.of("-");

    private final List<Path> named;
    private final List<Path> paths = new ArrayList<>();
    private final Reading reading;

    /** Lists the folders among them at once, and refuses one that is empty. */
    public InputFiles(List<Path> named) {
        this(named, InputFiles::readWhole);
    }

    /** For a command whose files hold more than navigation data. */
    public InputFiles(List<Path> named, Reading reading) {
        this.reading = reading;
        this.named = named;
        for (Path path : named) {
            paths.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path));
        }
    }

    /** Every file that will be read. */
    public List<Path> paths() {
        return paths;
    }

    Decoded read(
            Pipeline pipeline,
            DecodeOptions options,
            int threads,
            Map<String, Map<String, String>> processors,
            Terminal terminal,
            DecodeListener... listeners) {
        RunListener listener = new RunListener(terminal, List.of(listeners));
        Map<Path, GalnavException> failures = new LinkedHashMap<>();
        Session session = pipeline.open(listener);
        try (session) {
            processors.forEach(session::process);
            if (threads > 1) {
                session.readAhead(
                        paths.stream()
                                .filter(path -> !path.equals(STANDARD_INPUT))
                                .toList(),
                        options,
                        threads);
            }
            for (Path path : paths) {
                listener.begin(path.toFile().length());
                try {
                    reading.read(session, path, options);
                } catch (GalnavException e) {
                    failures.put(path, e);
                }
            }
        }
        Decoded decoded = new Decoded(pipeline, session);
        report(failures, decoded, terminal);
        return decoded;
    }

    private static void readWhole(Session session, Path path, DecodeOptions options) {
        if (path.equals(STANDARD_INPUT)) {
            session.read("standard input", System.in, options);
        } else {
            session.read(path, options);
        }
    }

    /** A folder holds other things too, so what is not recognised in it is only a warning. */
    private void report(Map<Path, GalnavException> failures, Decoded decoded, Terminal terminal) {
        boolean nothing = failures.keySet().containsAll(paths)
                && decoded.records().isEmpty()
                && decoded.channels().findAny().isEmpty();
        // A wrong option fails every file with the same words.
        Set<String> messages = new HashSet<>();
        failures.values().removeIf(failure -> !messages.add(String.valueOf(failure.getMessage())));
        int left = failures.size();
        for (Map.Entry<Path, GalnavException> failure : failures.entrySet()) {
            if (--left == 0 && nothing) {
                throw failure.getValue();
            }
            if (named.contains(failure.getKey()) || failure.getValue().getCause() instanceof IOException) {
                terminal.fail(failure.getValue());
            } else {
                terminal.warn("passed over " + failure.getValue().getMessage());
            }
        }
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> tree = Files.walk(folder.resolve("."))) {
            List<Path> files = tree.filter(Files::isRegularFile)
                    .map(folder.resolve(".")::relativize)
                    .filter(file -> !(File.separator + file).contains(File.separator + "."))
                    .map(folder::resolve)
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new GalnavException(folder + ": the folder holds no files");
            }
            return files;
        } catch (IOException e) {
            throw GalnavException.ofFile(folder, "read", e);
        } catch (UncheckedIOException e) {
            throw GalnavException.ofFile(folder, "read", Objects.requireNonNull(e.getCause()));
        }
    }

    /** How a file gets into the session. */
    @FunctionalInterface
    public interface Reading {
        /** Gives the session the navigation data of a file, or of standard input for {@code -}. */
        void read(Session session, Path path, DecodeOptions options);
    }
}
