package org.galnav.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Every folder of {@code bundles} is in everything that the build packages. */
class ContentsTest {
    private static final Tree TREE = Tree.CURRENT;
    private static final Path ZIP = TREE.resolve("features/distribution/target/galnav.zip");
    private static final Path KAR = TREE.resolve("features/karaf/target/galnav.kar");

    private final List<String> bundles;

    ContentsTest() throws IOException {
        bundles = TREE.bundles().stream().map(Tree::symbolicName).toList();
    }

    @Test
    void theZipHoldsEveryBundleOnce() throws IOException {
        assertThat(jars(ZIP))
                .as("features/distribution: pom.xml, and for the scope provided also src/assembly/distribution.xml")
                .doesNotHaveDuplicates()
                .containsAll(bundles.stream().map(name -> name + ".jar").toList());
    }

    @Test
    void theKarHoldsEveryBundleAndInstallsIt() throws IOException {
        assertThat(Features.built().bundles("galnav-all"))
                .as("features/karaf/src/main/feature/features.xml")
                .containsExactlyInAnyOrderElementsOf(bundles);
        assertThat(jars(KAR))
                .containsAll(bundles.stream()
                        .map(name -> name + "-" + TREE.version() + ".jar")
                        .toList());
    }

    @Test
    void theBomNamesEveryBundleAndNothingElse() throws IOException {
        assertThat(Xml.read(TREE.resolve("features/bom/target/bom-pom.xml"))
                        .all("dependency")
                        .flatMap(dependency -> dependency.all("artifactId"))
                        .map(Xml::text))
                .containsExactlyInAnyOrderElementsOf(bundles);
    }

    @Test
    void theArchitecturePageDescribesEveryBundle() throws IOException {
        assertThat(Files.readString(TREE.resolve("docs/architecture.md")))
                .contains(TREE.bundles().stream()
                        .map(folder -> "`" + folder + "`")
                        .toList());
    }

    @Test
    void everyBundleHasItsSourcesAndItsJavadoc() throws IOException {
        for (String bundle : TREE.bundles()) {
            String folder = Tree.symbolicName(bundle).replace('.', '/') + "/";

            assertThat(entries(TREE.artifact(bundle, "-sources.jar")))
                    .anyMatch(name -> name.matches(folder + ".*java"));
            assertThat(entries(TREE.artifact(bundle, "-javadoc.jar")))
                    .anyMatch(name -> name.matches(folder + ".*html"));
        }
    }

    @Test
    void theIndexLeadsToEveryBundleOfTheZip() throws Exception {
        List<String> indexed = new ArrayList<>();
        try (FileSystem zip = FileSystems.newFileSystem(ZIP)) {
            Path index = zip.getPath("galnav/index.xml");
            for (Xml resource : Xml.read(index).all("resource").toList()) {
                Path jar = index.resolveSibling(attribute(resource, "url"));
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar));

                assertThat(attribute(resource, "osgi.content"))
                        .isEqualToIgnoringCase(HexFormat.of().formatHex(digest));
                indexed.add(attribute(resource, "osgi.identity"));
            }
        }

        assertThat(indexed).containsAll(bundles).contains("org.orekit", "org.apache.felix.scr");
    }

    @Test
    void theNoticesOfEachArchiveCoverItsLibrariesAndNoOthers() throws IOException {
        for (Path archive : List.of(ZIP, KAR)) {
            String notices;
            try (FileSystem content = FileSystems.newFileSystem(archive)) {
                notices = Files.readString(content.getPath(archive.equals(ZIP) ? "galnav" : "", "THIRD-PARTY.txt"));
            }

            assertThat(notices.lines()
                            .filter(line -> line.matches("(?!org\\.galnav)\\S+\\.jar: .*"))
                            .map(line -> line.substring(0, line.indexOf(':'))))
                    .hasSameElementsAs(jars(archive).stream()
                            .filter(jar -> !jar.startsWith("org.galnav"))
                            .toList());
            // From a jar's licence file, its notice, the head of its source, and a script within one of our bundles.
            assertThat(notices).contains("Apache License", "CS GROUP", "INRIA, France Telecom", "Apache ECharts");
        }
    }

    @Test
    void theZipHoldsTheManualAndTheExamplePlugIn() throws IOException {
        try (Stream<Path> pages = Files.list(TREE.resolve("docs"))) {
            assertThat(entries(ZIP))
                    .containsAll(pages.map(page -> "galnav/docs/" + page.getFileName())
                            .toList())
                    .contains("galnav/README.md", "galnav/itests/example-format/pom.xml");
        }
    }

    private static String attribute(Xml resource, String name) {
        return resource.all("attribute")
                .filter(attribute -> attribute.attribute("name").equals(name))
                .findFirst()
                .orElseThrow()
                .attribute("value");
    }

    private static List<String> jars(Path archive) throws IOException {
        return entries(archive).stream()
                .filter(name -> name.endsWith(".jar"))
                .map(name -> name.substring(name.lastIndexOf('/') + 1))
                .toList();
    }

    private static List<String> entries(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
