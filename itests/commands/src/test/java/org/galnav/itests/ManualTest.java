package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the README and the docs to the product. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("galnav.root"));
    private static final Path README = ROOT.resolve("README.md");
    private static final String OPTION = "(--[a-z][a-z0-9-]+)";

    @Test
    void everyJavaSampleIsPartOfASourceFileThatTheBuildCompiles() throws IOException {
        String source = withoutSpaces(text(files(".java", "bundles", "itests")));

        assertThat(matches("(?s)```java\n(.*?)```", text(pages())))
                .isNotEmpty()
                .filteredOn(sample -> !source.contains(withoutSpaces(sample)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (String link : matches("]\\((?!https?:)([^)]+)\\)", Files.readString(page))) {
            String[] parts = link.split("#");
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(anchors(target)).as(link).contains(parts[1]);
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(matches("\\((docs/[^)]+\\.md)\\) \\|", Files.readString(README)))
                .map(ROOT::resolve)
                .containsExactlyInAnyOrderElementsOf(files(".md", "docs"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyOptionIsDescribed(String command) throws IOException {
        // The long form of -o goes without saying.
        assertThat(options(command))
                .filteredOn(option -> !option.equals("--output"))
                .isSubsetOf(matches(OPTION, text(pages())));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void examplesUseOptionsThatExist(String command) throws IOException {
        List<String> examples = matches("galnav[ :]" + command + " ([^`|\n]*)", text(pages()));

        assertThat(options(command)).containsAll(matches(OPTION, String.join(" ", examples)));
    }

    /** In a console block, a line of {@code …} stands for any lines. */
    @ParameterizedTest
    @MethodSource("pages")
    void workedExamplesPrintWhatTheyShow(Path page, @TempDir Path folder) throws IOException {
        for (String block : matches("(?s)```console\n(.*?)```", Files.readString(page))) {
            for (String step : matches("(?ms)^\\$ galnav (.*?)(?=^\\$ |\\z)", block)) {
                String[] commandAndOutput = step.split("\n", 2);
                String printed = Galnav.succeed((Object[]) ("-C " + folder + " " + commandAndOutput[0]).split(" "))
                        .out()
                        .replace(folder + "/", "")
                        .replaceAll(" +\n", "\n");

                assertThat(printed)
                        .matches(Stream.of(commandAndOutput[1].split("…\n", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining("(?s:.*)")));
            }
        }
    }

    static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(README), files(".md", "docs").stream()).toList();
    }

    static List<String> commands() {
        return matches("(?m)^  ([a-z]+)  ", Galnav.succeed("--help").out());
    }

    private static List<String> options(String command) {
        return matches(OPTION, Galnav.succeed(command, "--help").out());
    }

    private static List<String> anchors(Path page) throws IOException {
        return matches("(?m)^#+ (.*)", Files.readString(page)).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9 -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> files(String suffix, String... folders) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(suffix)).forEach(found::add);
            }
        }
        return found;
    }

    private static String text(List<Path> files) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path file : files) {
            text.append(Files.readString(file));
        }
        return text.toString();
    }

    /** The first group of each match. */
    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("\\s", "");
    }
}
