package org.galnav.itests.osnma;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.api.input.Input;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Session;
import org.galnav.input.pages.CssrlibInput;
import org.galnav.input.pages.OsnmaInput;
import org.galnav.input.sbf.SbfInput;
import org.galnav.input.ubx.UbxInput;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.testing.SharedData;

/** The official vectors, real logs, and what OSNMAlib makes of them. */
final class Samples {
    private Samples() {}

    static Path path(String name) {
        return SharedData.path("../samples/osnma/" + name);
    }

    /** The rows of a table of the truth, by column name. */
    static List<Map<String, String>> truth(String table) throws IOException {
        List<String> lines = Files.readAllLines(path("truth/" + table + ".csv"));
        String[] names = lines.get(0).split(",");
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                .toList();
    }

    static Path file(String name) throws IOException {
        if (Files.isDirectory(path("vectors/" + name))) {
            return find(path("vectors/" + name), file -> file.endsWith(".gz")).orElseThrow();
        }
        Predicate<String> named = file -> file.matches(name + "\\.(sbf|ubx|txt|csv)(\\.gz)?");
        return find(path("logs"), named).orElse(find(SharedData.path(""), named).orElse(path(name)));
    }

    /** A file's timed I/NAV pages, in order. */
    static List<Page> pages(String name) throws IOException {
        List<Page> pages = new ArrayList<>();
        List<Input> inputs = List.of(new OsnmaInput(), new CssrlibInput(), new SbfInput(), new UbxInput());
        DecodeListener listener = new DecodeListener() {
            @Override
            public void page(Page page) {
                if (page.time().isPresent() && page.format().equals("inav")) {
                    pages.add(page);
                }
            }
        };
        try (Session session = new DefaultPipeline(inputs, List.of(Sky.INAV), List.of()).open(listener)) {
            session.read(file(name), DecodeOptions.DEFAULT);
        }
        pages.sort(Comparator.comparing(page -> page.time().orElseThrow()));
        return pages;
    }

    private static Optional<Path> find(Path folder, Predicate<String> name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> name.test(String.valueOf(file.getFileName())))
                    .findFirst();
        }
    }
}
