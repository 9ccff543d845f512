package org.galnav.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example as a stranger would: from the zip's copy, outside the checkout, against installed artifacts. */
class ExamplePlugInTest {
    private static final Tree TREE = Tree.CURRENT;

    @TempDir
    Path folder;

    @Test
    void itBuildsFromItsOwnPomAndRunsInTheDistribution() throws Exception {
        Path home = folder.resolve("galnav");
        Path project = home.resolve("itests/example-format");
        copy(TREE.resolve("features/distribution/target/galnav/galnav"), home);
        Path maven = Path.of(System.getProperty("galnav.maven"), "bin/mvn");

        run(project, maven.toString(), "-B", "-q", "-s", settings().toString(), "package");
        Files.copy(project.resolve("target/org.galnav.example.format-1.0.0.jar"), home.resolve("bundles/example.jar"));

        assertThat(run(home, "bin/galnav", "formats")).contains("an example of a plug-in");
    }

    /** Plug-ins and libraries come from the repository that this build has filled. */
    private Path settings() throws IOException {
        return Files.writeString(folder.resolve("settings.xml"), """
                <settings>
                  <localRepository>%s</localRepository>
                  <mirrors><mirror><id>filled</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                </settings>
                """.formatted(
                        repositoryOfThisBuild(),
                        Path.of(System.getProperty("galnav.repository")).toUri()));
    }

    /** What {@code mvn install} would put into an empty repository. */
    private Path repositoryOfThisBuild() throws IOException {
        Path repository = folder.resolve("repository");
        install(repository, "galnav", TREE.resolve("pom.xml"));
        install(repository, "galnav-bundles", TREE.resolve("bundles/pom.xml"));
        install(repository, "galnav-bom", TREE.resolve("features/bom/target/bom-pom.xml"));
        for (String bundle : TREE.bundles()) {
            install(repository, Tree.symbolicName(bundle), TREE.resolve("bundles/" + bundle + "/pom.xml"));
            install(repository, Tree.symbolicName(bundle), TREE.jar(bundle));
        }
        return repository;
    }

    private static void install(Path repository, String artifact, Path file) throws IOException {
        Path place = Files.createDirectories(repository.resolve("org/galnav/" + artifact + "/" + TREE.version()));
        Files.copy(
                file,
                place.resolve(artifact + "-" + TREE.version() + (file.toString().endsWith(".jar") ? ".jar" : ".pom")));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }

    private String run(Path directory, String... command) throws IOException, InterruptedException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder("sh")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.command().addAll(List.of(command));
        builder.environment().keySet().removeIf(name -> name.matches("MAVEN_(PROJECTBASEDIR|BASEDIR|CMD_LINE_ARGS)"));
        builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(output)).isZero();
        return Files.readString(output);
    }
}
