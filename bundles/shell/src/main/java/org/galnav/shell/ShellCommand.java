package org.galnav.shell;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.felix.service.command.Process;

/** One command as a shell runs it. Karaf's shell is built on Gogo, so both have its pipes and exit status. */
record ShellCommand(String name, ToolProvider galnav) {
    static final String SCOPE = "galnav";

    /** Returns the exit status, which the shell gets too, for {@code &&} and {@code ||}. */
    int run(Path folder, List<?> arguments) {
        // Messages then name files as the user did, unless the shell has moved elsewhere.
        String base = folder.normalize().equals(Path.of("").toAbsolutePath()) ? "" : folder.toString();
        String[] words =
                Stream.concat(Stream.of("-C", base, name), words(arguments)).toArray(String[]::new);
        // The shell has pointed System.in, System.out and System.err at this thread's place in the pipeline.
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = galnav.run(out, err, words);
        out.flush();
        Process process = Process.Utils.current();
        if (process != null) {
            process.error(status);
        }
        return status;
    }

    /** The command's line in the list of commands. */
    String summary() {
        return output("--help")
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(name + " "))
                .map(line -> line.substring(name.length()).strip())
                .findFirst()
                .orElse(name);
    }

    String usage() {
        return output(name, "--help");
    }

    private String output(String... words) {
        StringWriter text = new StringWriter();
        galnav.run(new PrintWriter(text), new PrintWriter(text), words);
        return text.toString();
    }

    /** A wildcard arrives as a list of paths. */
    private static Stream<String> words(Collection<?> arguments) {
        return arguments.stream()
                .flatMap(argument ->
                        argument instanceof Collection<?> list ? words(list) : Stream.of(String.valueOf(argument)));
    }
}
