package org.galnav.monitor;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** One day's file of events with the rows that it has, so that a source which is read again adds none twice. */
record DayFile(Path path, Set<String> rows) {
    /** Opens or begins a file. A row that a crash cut short is dropped; a file of another kind is refused. */
    static DayFile open(Path path) throws IOException {
        Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
        String text = Files.exists(path) ? new String(Files.readAllBytes(path), StandardCharsets.ISO_8859_1) : "";
        if (!text.startsWith(EventTable.HEADER) && !EventTable.HEADER.startsWith(text)) {
            throw new IOException("it is not a file of events; move it away");
        }
        int whole = text.lastIndexOf('\n') + 1;
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(whole);
        }
        DayFile file = new DayFile(
                path,
                Files.readString(path).lines().map(line -> line + "\n").collect(Collectors.toCollection(HashSet::new)));
        file.add(EventTable.HEADER);
        return file;
    }

    void add(String row) throws IOException {
        if (!rows.contains(row)) {
            Files.writeString(path, row, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
            rows.add(row);
        }
    }
}
