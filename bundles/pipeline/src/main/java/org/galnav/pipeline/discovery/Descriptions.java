package org.galnav.pipeline.discovery;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.galnav.api.GalnavException;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the descriptions that bnd puts into {@code OSGI-INF}. Unlike a service loader's files they give the ranking, and
 * every plug-in has them already. The folder is listed, since a jar that merges others keeps only one manifest.
 */
final class Descriptions {
    private static final String FOLDER = "OSGI-INF";

    private final Set<Description> found = new LinkedHashSet<>();

    private Descriptions() {}

    /** Those that mention our API, in the order of the class path. */
    static Set<Description> on(ClassLoader loader) {
        Descriptions descriptions = new Descriptions();
        loader.resources(JarFile.MANIFEST_NAME).forEach(descriptions::addBeside);
        return descriptions.found;
    }

    private void addBeside(URL manifest) {
        try {
            if (manifest.getProtocol().equals("file")) {
                addFolder(Path.of(manifest.toURI().resolve("../" + FOLDER)));
            } else if (manifest.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false);
                try (JarFile jar = connection.getJarFile()) {
                    addJar(jar);
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new GalnavException("cannot read the components beside " + manifest + ": " + e.getMessage(), e);
        }
    }

    private void addFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(file -> file.toString().endsWith(".xml"))
                        .sorted()
                        .toList()) {
                    add(file.getFileName().toString(), Files.readAllBytes(file));
                }
            }
        }
    }

    private void addJar(JarFile jar) throws IOException {
        for (JarEntry entry : jar.stream()
                .filter(entry ->
                        entry.getName().startsWith(FOLDER) && entry.getName().matches(FOLDER + "/[^/]+\\.xml"))
                .sorted(Comparator.comparing(JarEntry::getName))
                .toList()) {
            try (InputStream in = jar.getInputStream(entry)) {
                add(entry.getName(), in.readAllBytes());
            }
        }
    }

    private void add(String name, byte[] xml) throws IOException {
        if (!new String(xml, StandardCharsets.UTF_8).contains("org.galnav.api.")) {
            return;
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The parser's own handler prints what it throws.
            parser.setErrorHandler(new DefaultHandler());
            found.add(Description.of(parser.parse(new ByteArrayInputStream(xml)).getDocumentElement()));
        } catch (ParserConfigurationException | SAXException | NumberFormatException e) {
            throw new IOException(name + ": " + e.getMessage(), e);
        }
    }
}
