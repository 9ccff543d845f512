package org.galnav.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Gives the framework the distribution's own bundles from the class path, by OSGi Connect, so that the JVM's class
 * archive covers them. They were built and tested as one set, and one command swaps none of them. So nothing is
 * resolved, and their components are joined in one bundle, to which a further jar adds only its descriptions.
 */
final class ClassPathBundles implements ModuleConnector {
    private static final String RUNTIME = "org.apache.felix.scr";
    private static final String GALNAV = "org.galnav";

    /** Where to install them from. */
    static final List<String> LOCATIONS = List.of(RUNTIME, GALNAV);

    private final Map<String, ConnectModule> byLocation;

    private ClassPathBundles(Path folder, List<Path> jars) throws IOException {
        StringBuilder components = new StringBuilder("<components>");
        for (Path jar : jars) {
            if (jar.getFileName().toString().startsWith(GALNAV)) {
                addComponents(jar, components);
            }
        }
        String activator = header(folder.resolve(RUNTIME + ".jar"), Constants.BUNDLE_ACTIVATOR);
        byLocation = Map.of(
                RUNTIME, ClassPathBundle.withActivator(RUNTIME, activator),
                GALNAV,
                        ClassPathBundle.withComponents(
                                GALNAV, components.append("</components>").toString()));
    }

    /** Empty if the folder has a jar that the JVM's main jar does not name, such as a plug-in: that needs real wiring. */
    static Optional<ClassPathBundles> of(Path folder) throws IOException {
        String main = System.getProperty("java.class.path");
        String classPath = new File(main).isFile() ? header(Path.of(main), "Class-Path") : "";
        List<String> named = Arrays.asList(classPath.split(" "));
        List<Path> jars = Distribution.jars(folder);
        for (Path jar : jars) {
            if (!named.contains("../" + folder.getFileName() + "/" + jar.getFileName())) {
                return Optional.empty();
            }
        }
        return Optional.of(new ClassPathBundles(folder, jars));
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(byLocation.get(location));
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    private static void addComponents(Path file, StringBuilder components) throws IOException {
        try (JarFile jar = open(file)) {
            for (String name : header(jar, ClassPathBundle.COMPONENTS).split(",", -1)) {
                if (!name.isEmpty()) {
                    String xml =
                            new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
                    components.append(xml, xml.startsWith("<?xml") ? xml.indexOf("?>") + 2 : 0, xml.length());
                }
            }
        }
    }

    private static String header(Path file, String name) throws IOException {
        try (JarFile jar = open(file)) {
            return header(jar, name);
        }
    }

    private static String header(JarFile jar, String name) throws IOException {
        Attributes headers =
                Objects.requireNonNullElse(jar.getManifest(), new Manifest()).getMainAttributes();
        return Objects.requireNonNullElse(headers.getValue(name), "");
    }

    private static JarFile open(Path file) throws IOException {
        try {
            return new JarFile(file.toFile(), false);
        } catch (IOException e) {
            throw new IOException(file + ": cannot be read as a jar: " + e.getMessage(), e);
        }
    }
}
