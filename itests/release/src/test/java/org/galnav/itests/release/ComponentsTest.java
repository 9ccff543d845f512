package org.galnav.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The components, above all those of the last release. They are in private packages, which baselining passes over, yet hosts find them
 * by their services and properties, and class-path users make them with {@code new}.
 */
class ComponentsTest {
    /** Their components work only in a framework. */
    private static final Set<String> NOT_FOR_A_CLASS_PATH = Set.of("cli", "shell", "console");

    @Test
    void everyClassIsInItsBundleWithItsPublicConstructorsAndMethods() throws Exception {
        Set<String> then = classes(Tree.released());

        assertThat(then)
                .contains("pipeline: DefaultPipeline(java.util.List, java.util.List, java.util.List)")
                .filteredOn(Predicate.not(classes(Tree.CURRENT)::contains))
                .isEmpty();
    }

    @Test
    void everyServiceIsStillOfferedWithItsProperties() throws IOException {
        for (String bundle : Tree.released().bundles()) {
            List<Set<String>> now = components(Tree.CURRENT, bundle).stream()
                    .map(ComponentsTest::offer)
                    .toList();

            assertThat(components(Tree.released(), bundle))
                    .map(ComponentsTest::offer)
                    .filteredOn(offer -> now.stream().noneMatch(kept -> kept.containsAll(offer)))
                    .as(bundle)
                    .isEmpty();
        }
    }

    @Test
    void oneLineGivesAClassPathEveryInputFormatAndProcessor() throws Exception {
        Set<String> declared = new TreeSet<>();
        for (String bundle : Tree.CURRENT.bundles()) {
            components(Tree.CURRENT, bundle).stream()
                    .filter(component -> offer(component).stream()
                            .anyMatch(offered -> offered.matches(".*\\.(Input|MessageFormat|Processor)")))
                    .forEach(component -> declared.add(className(component)));
        }
        try (URLClassLoader loader = classPath(Tree.CURRENT)) {
            Object pipeline = loader.loadClass("org.galnav.pipeline.ClassPath")
                    .getMethod("pipeline")
                    .invoke(null);
            List<Object> found = new ArrayList<>();
            for (String kind : List.of("inputs", "formats", "processors")) {
                found.addAll((List<?>) pipeline.getClass().getMethod(kind).invoke(pipeline));
            }

            assertThat(found)
                    .map(service -> service.getClass().getName())
                    .containsExactlyInAnyOrderElementsOf(declared);
        }
    }

    private static String className(Xml component) {
        return component.all("implementation").findFirst().orElseThrow().attribute("class");
    }

    private static Set<String> offer(Xml component) {
        return Stream.of(
                        component.all("provide").map(service -> service.attribute("interface")),
                        component
                                .all("property")
                                .map(one -> one.attribute("name") + "=" + one.attribute("value") + one.text()),
                        Stream.of(component.attribute("configuration-pid")).filter(pid -> !pid.isEmpty()))
                .flatMap(part -> part)
                .collect(Collectors.toSet());
    }

    /** A line for each component class, and for each of its interfaces, public constructors and public methods. */
    private static Set<String> classes(Tree tree) throws IOException, ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        try (URLClassLoader loader = classPath(tree)) {
            for (String bundle : Tree.released().bundles()) {
                for (Xml component :
                        NOT_FOR_A_CLASS_PATH.contains(bundle) ? List.<Xml>of() : components(tree, bundle)) {
                    describe(loader.loadClass(className(component))).forEach(line -> lines.add(bundle + ": " + line));
                }
            }
        }
        return lines;
    }

    private static List<String> describe(Class<?> type) {
        List<String> lines = new ArrayList<>();
        if (Modifier.isPublic(type.getModifiers())) {
            lines.add(type.getName());
            addInterfaces(type.getSimpleName(), type, lines);
            Stream.of(type.getConstructors())
                    .filter(ComponentsTest::callable)
                    .forEach(constructor -> lines.add(type.getSimpleName() + parameters(constructor)));
            for (Method method : type.getMethods()) {
                if (callable(method)) {
                    lines.add(method.getReturnType().getName() + " " + type.getSimpleName() + "." + method.getName()
                            + parameters(method));
                }
            }
        }
        return lines;
    }

    private static void addInterfaces(String name, Class<?> type, List<String> lines) {
        for (Class<?> implemented : type.getInterfaces()) {
            lines.add(name + " is a " + implemented.getName());
            addInterfaces(name, implemented, lines);
        }
        if (type.getSuperclass() != null) {
            addInterfaces(name, type.getSuperclass(), lines);
        }
    }

    /** Whether another package can name the arguments. */
    private static boolean callable(Executable member) {
        return Stream.of(member.getParameterTypes()).allMatch(type -> Modifier.isPublic(type.getModifiers()));
    }

    private static String parameters(Executable member) {
        return Stream.of(member.getParameterTypes())
                .map(Class::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** A tree's bundles, and today's libraries. */
    private static URLClassLoader classPath(Tree tree) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String bundle : tree.bundles()) {
            urls.add(tree.jar(bundle).toUri().toURL());
        }
        try (Stream<Path> files = Files.walk(Tree.CURRENT.resolve("features/distribution/target/galnav"))) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().matches("(?!org\\.galnav).*\\.jar")) {
                    urls.add(file.toUri().toURL());
                }
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static List<Xml> components(Tree tree, String bundle) throws IOException {
        List<Xml> components = new ArrayList<>();
        try (FileSystem jar = FileSystems.newFileSystem(tree.jar(bundle));
                Stream<Path> files = Files.walk(jar.getPath("/"), 2)) {
            for (Path file : files.filter(file -> file.toString().matches("/OSGI-INF/.*xml"))
                    .toList()) {
                components.add(Xml.read(file));
            }
        }
        return components;
    }
}
