package org.galnav.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.galnav.api.GalnavException;
import org.galnav.api.export.Exporter;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.galnav.api.pipeline.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleContext;

class ClassPathTest {
    @TempDir
    Path folder;

    private final List<URL> classPath = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"0, 0, First", "0, 1, Second", "-1, 0, Second", "10, 9, First"})
    void theHigherRankWinsAndThenTheEarlierPlace(int first, int second, String winner) throws IOException {
        addJar(description("First", rank(first)));
        addFolder(description("Second", rank(second)));

        assertThat(pipeline().inputs()).map(Input::description).containsExactly(winner);
    }

    @Test
    void aJarThatMergesOthersGivesAllAndForeignFilesArePassedOver() throws IOException {
        addJar(description("First", ""), "<not even XML", description("Other", ""));

        assertThat(pipeline().inputs()).map(Input::description).containsExactlyInAnyOrder("First", "Other");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Absent | '' | ClassPathTest$Absent: a class is missing",
                "Throwing | '' | ClassPathTest$Throwing: java.lang.IllegalStateException: no licence",
                "Exporting | '' | ClassPathTest$Exporting: nothing on the class path provides org.galnav.api.export.Exporter",
                "Wrapping | '' | ClassPathTest$Wrapping: it needs a service that needs it",
                "Named | '' | ClassPathTest$Named: it has no public constructor",
                "First | <reference interface=\"x.Y\"/> | ClassPathTest$First: it needs Declarative Services",
                "First | <cut | .jar!/META-INF/MANIFEST.MF: OSGI-INF/0.xml"
            })
    void aPlugInThatCannotBeMadeIsNamedAndNotLeftOut(String name, String more, String message) throws IOException {
        addJar(description(name, more), description("Other", ""));

        assertThatThrownBy(this::pipeline).isInstanceOf(GalnavException.class).hasMessageContaining(message);
    }

    @Test
    void aPlugInIsActivatedWithItsOwnPropertiesUnlessThatTakesAFramework() throws IOException {
        String plugIn = description("Activated", "<property name='colour' value='red'/>");
        addJar(plugIn.replace(" xmlns:", " activate='start' xmlns:"));
        assertThat(pipeline().inputs()).map(Input::description).containsExactly("red");

        addFolder(plugIn.replace(" xmlns:", " activate='startIn' xmlns:"));
        assertThatThrownBy(this::pipeline).hasMessageEndingWith("it needs Declarative Services to activate it");
    }

    @Test
    void aConstructorGetsTheServiceOfTheHighestRank() throws IOException {
        addJar(
                description("Wrapping", "<reference parameter='0'/>"),
                description("First", rank(1)),
                description("Other", rank(2)));

        assertThat(pipeline().inputs()).map(Input::name).contains("around other");
    }

    @Test
    void anEmptyClassPathIsAnError() {
        assertThatThrownBy(this::pipeline).hasMessageContaining("no input and no format");
    }

    private Pipeline pipeline() throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), getClass().getClassLoader()) {
                    @Override
                    public Enumeration<URL> getResources(String name) throws IOException {
                        return findResources(name);
                    }
                }) {
            return ClassPath.pipeline(loader);
        }
    }

    private static String rank(int rank) {
        return "<property name='service.ranking' type='Integer' value='" + rank + "'/>";
    }

    private static String description(String name, String more) {
        return """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0">
                  <service><provide interface="org.galnav.api.input.Input"/></service>
                  <implementation class="org.galnav.pipeline.ClassPathTest$%s"/>
                  %s
                </scr:component>
                """.formatted(name, more);
    }

    private void addJar(String... descriptions) throws IOException {
        Path jar = folder.resolve("a plug-in.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), new Manifest())) {
            for (int i = 0; i < descriptions.length; i++) {
                out.putNextEntry(new ZipEntry("OSGI-INF/" + i + ".xml"));
                out.write(descriptions[i].getBytes(StandardCharsets.UTF_8));
            }
        }
        classPath.add(jar.toUri().toURL());
    }

    private void addFolder(String description) throws IOException {
        Path classes = folder.resolve("my classes");
        Files.createFile(Files.createDirectories(classes.resolve("META-INF")).resolve("MANIFEST.MF"));
        Files.writeString(Files.createDirectory(classes.resolve("OSGI-INF")).resolve("0.xml"), description);
        classPath.add(classes.toUri().toURL());
    }

    public static class Named implements Input {
        private final String name;

        public Named(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String description() {
            return getClass().getSimpleName();
        }

        @Override
        public Recognition recognise(byte[] head) {
            throw new UnsupportedOperationException();
        }

        @Override
        public InputReader open(Source source, InputSink sink) {
            throw new UnsupportedOperationException();
        }
    }

    public static final class First extends Named {
        public First() {
            super("same");
        }
    }

    public static final class Second extends Named {
        public Second() {
            super("same");
        }
    }

    public static final class Other extends Named {
        public Other() {
            super("other");
        }
    }

    public static final class Activated extends Named {
        private Object colour = "none";

        public Activated() {
            super("activated");
        }

        void start(Map<String, Object> properties) {
            colour = properties.get("colour");
        }

        void startIn(BundleContext context) {}

        @Override
        public String description() {
            return colour.toString();
        }
    }

    public static final class Wrapping extends Named {
        public Wrapping(Input inner) {
            super("around " + inner.name());
        }
    }

    public static final class Exporting extends Named {
        public Exporting(Exporter exporter) {
            super(exporter.name());
        }
    }

    public static final class Throwing extends Named {
        public Throwing() {
            super("throwing");
            throw new IllegalStateException("no licence");
        }
    }
}
