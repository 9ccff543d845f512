package org.galnav.live.source;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.galnav.api.GalnavException;
import org.galnav.live.task.TaskState;

/**
 * Reads each file of a folder and its subfolders once it has stopped changing, and again if it changes later. It is also
 * read again when an input or a format arrives that was not there for it.
 */
final class WatchedFolder implements Transport {
    private static final Duration LONGEST_POLL = Duration.ofSeconds(1);

    /** Hidden files and folders, and the names under which programs write what is not finished. */
    private static final Pattern UNFINISHED = Pattern.compile("^\\.|\\.(?:part|filepart|tmp)$");

    private final Path folder;
    private final PathMatcher names;
    private final Duration settle;
    private final Consumer<Path> reader;
    private final Supplier<Set<String>> installed;
    private final TaskState state;
    private final Map<Path, Sighting> known = new HashMap<>();
    private boolean watching;

    WatchedFolder(
            Path folder,
            String glob,
            Duration settle,
            Consumer<Path> reader,
            Supplier<Set<String>> installed,
            TaskState state) {
        this.folder = folder;
        this.names = folder.getFileSystem().getPathMatcher("glob:" + glob);
        this.settle = settle;
        this.reader = reader;
        this.installed = installed;
        this.state = state;
    }

    @Override
    public Duration run() throws InterruptedException {
        SortedSet<Path> files = list();
        known.keySet().retainAll(files);
        Set<String> present = installed.get();
        for (Path file : files) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            look(file, present);
        }
        return Collections.min(List.of(settle.dividedBy(2), LONGEST_POLL));
    }

    private void look(Path file, Set<String> present) {
        List<Long> version = List.of(file.toFile().length(), file.toFile().lastModified());
        Sighting last = known.get(file);
        if (last == null || !last.version.equals(version)) {
            known.put(file, new Sighting(version, System.nanoTime(), Set.of()));
        } else if (!last.readWith.containsAll(present)
                && version.get(0) > 0
                && System.nanoTime() - last.since >= settle.toNanos()) {
            Set<String> readWith = new HashSet<>(installed.get());
            readWith.addAll(last.readWith);
            known.put(file, new Sighting(version, last.since, Set.copyOf(readWith)));
            try {
                reader.accept(file);
                state.fine("watching " + folder + "; last read " + folder.relativize(file));
            } catch (GalnavException e) {
                state.trouble(e);
            }
        }
    }

    private SortedSet<Path> list() {
        SortedSet<Path> files = new TreeSet<>();
        try {
            collect(folder, files);
        } catch (IOException e) {
            watching = false;
            throw MissingPath.explain(folder, e);
        }
        if (!watching) {
            state.fine("watching " + folder);
        }
        watching = true;
        return files;
    }

    private void collect(Path parent, Set<Path> files) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(parent)) {
            for (Path child : children) {
                if (UNFINISHED.matcher(child.getFileName().toString()).find()) {
                    continue;
                }
                if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(child)) {
                    collect(child, files);
                } else if (Files.isRegularFile(child) && names.matches(child.getFileName())) {
                    files.add(child);
                }
            }
        }
    }

    /**
     * What is known of a file.
     *
     * @param version its size and time of change
     * @param since from when, by {@link System#nanoTime()}, it has been so
     * @param readWith the inputs and formats that have seen this version
     */
    private record Sighting(List<Long> version, long since, Set<String> readWith) {}
}
