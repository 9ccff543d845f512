package org.galnav.notices;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A jar's name and version, and the texts of the licences and notices of others' work in it, by file. */
record Library(String title, Map<String, String> licences) {
    private static final Pattern LICENCE_FILE =
            Pattern.compile("(?i)(.*[/-])?(licen[cs]e|notice|copying)(-[\\w-]+)?(\\.txt|\\.md)?");
    private static final Pattern HEAD_COMMENT = Pattern.compile("(?s)\\s*(/\\*.*?\\*/|(//[^\n]*\n)+)");

    static Library read(Path jar) throws IOException {
        String artifact = jar.getFileName().toString().replaceFirst("(-\\d.*)?\\.jar", "");
        Map<String, String> licences = new TreeMap<>();
        try (FileSystem content = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(content.getPath("/"))) {
            for (Path file : files.filter(Library::isLicence).toList()) {
                licences.put(file.toString().substring(1), text(Files.readAllBytes(file)));
            }
            if (artifact.startsWith("org.galnav.")) {
                return new Library("what it embeds", licences);
            }
            Attributes headers = headers(content);
            return new Library(
                    Objects.requireNonNullElse(headers.getValue("Bundle-Name"), artifact) + " "
                            + headers.getValue("Bundle-Version"),
                    licences.isEmpty() ? licenceFromElsewhere(artifact, headers) : licences);
        }
    }

    private static boolean isLicence(Path file) {
        return LICENCE_FILE.matcher(file.toString()).matches() && Files.isRegularFile(file);
    }

    private static Attributes headers(FileSystem jar) throws IOException {
        try (InputStream manifest = Files.newInputStream(jar.getPath("META-INF/MANIFEST.MF"))) {
            return new Manifest(manifest).getMainAttributes();
        }
    }

    private static Map<String, String> licenceFromElsewhere(String artifact, Attributes headers) throws IOException {
        InputStream sources = Library.class.getResourceAsStream("/sources/" + artifact + ".jar");
        if (sources != null) {
            return Map.of("the head of its source files", headOfSource(artifact, sources));
        }
        String named = headers.getValue("Bundle-License");
        if (named == null) {
            throw new IOException(artifact + " names no licence: add its sources to features/notices/pom.xml");
        }
        return Map.of("the licence that its manifest names", named);
    }

    private static String headOfSource(String artifact, InputStream sources) throws IOException {
        try (ZipInputStream entries = new ZipInputStream(sources)) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                Matcher head = HEAD_COMMENT.matcher(text(entries.readAllBytes()));
                if (entry.getName().endsWith(".java")
                        && head.lookingAt()
                        && head.group().contains("Copyright")) {
                    return head.group().stripTrailing();
                }
            }
        }
        throw new IOException("no source file of " + artifact + " begins with a copyright notice");
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n").stripTrailing();
    }
}
