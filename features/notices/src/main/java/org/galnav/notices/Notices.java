package org.galnav.notices;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes {@code THIRD-PARTY.txt} into a folder or an archive, from the jars that are in it. */
public final class Notices {
    private static final String RULE = "=".repeat(79);

    private Notices() {}

    public static void main(String[] args) throws IOException {
        Path target = Path.of(args[0]);
        if (Files.isDirectory(target)) {
            write(target);
            return;
        }
        try (FileSystem archive = FileSystems.newFileSystem(target)) {
            Path notices = write(archive.getPath("/"));
            // Two builds of one commit give the same bytes.
            Files.setLastModifiedTime(notices, Files.getLastModifiedTime(archive.getPath("META-INF/MANIFEST.MF")));
        }
    }

    private static Path write(Path root) throws IOException {
        StringBuilder list = new StringBuilder(
                "These jars hold work by others. Their licences and notices follow, each text once.\n\n");
        Map<String, List<String>> placesOfText = new LinkedHashMap<>();
        for (Path jar : jars(root)) {
            Library library = Library.read(jar);
            String name = jar.getFileName().toString();
            if (!library.licences().isEmpty()) {
                list.append(String.format("  %-44s %s\n", name, library.title()));
            }
            library.licences()
                    .forEach((file, text) -> placesOfText
                            .computeIfAbsent(text, unseen -> new ArrayList<>())
                            .add(name + ": " + file));
        }
        placesOfText.forEach(
                (text, places) -> list.append(String.join("\n", "", RULE, String.join("\n", places), RULE, text, "")));
        return Files.writeString(root.resolve("THIRD-PARTY.txt"), list);
    }

    private static List<Path> jars(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted(Comparator.comparing(Path::getFileName))
                    .toList();
        }
    }
}
