package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galnav.launcher.Distribution;
import org.osgi.framework.BundleException;

/** Runs commands in the built distribution: one real Felix, shared by all tests. */
final class Galnav {
    static final Path HOME = Path.of(System.getProperty("galnav.root"), "features/distribution/target/galnav/galnav");

    static final Distribution DISTRIBUTION = start();

    private Galnav() {}

    /** Arguments are strings, paths or numbers. */
    static Result run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
        int status = DISTRIBUTION.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Result(status, out.toString(), err.toString());
    }

    /** Runs a command that must exit 0. */
    static Result succeed(Object... args) {
        Result result = run(args);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** The rows of a CSV file without quoted cells, by column name. */
    static List<Map<String, String>> rows(String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        String[] names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                .toList();
    }

    private static Distribution start() {
        try {
            Distribution distribution = new Distribution(List.of(HOME.resolve("bundles")));
            distribution.closeAtExit();
            return distribution;
        } catch (IOException | BundleException e) {
            throw new IllegalStateException(e);
        }
    }

    record Result(int status, String out, String err) {}
}
