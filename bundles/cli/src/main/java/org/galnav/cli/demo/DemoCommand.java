package org.galnav.cli.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code galnav demo}. It runs the other commands as a user would, and shows each with the totals that it ends on. */
@Command(name = "demo", description = "Run the whole chain on a simulated recording; it needs no input.")
@Component(name = "org.galnav.cli.DemoCommand", scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=demo")
public final class DemoCommand implements Subcommand {
    /** A whole almanac takes 720 s. The noise is such that some pages need list decoding. */
    private static final String TRANSMIT = "transmit --signal e1b,e5a --sat E01,E02,E09,E17 --duration 780 --ebn0 5.5"
            + " --flip 255.5@E02 --slip 505.5:-7@E09 -o simulated.nav";

    private static final String SITE = "47.07,15.44,400";
    private static final Pattern FILE_NAME = Pattern.compile("[a-z]+\\.[a-z]+");

    private final ToolProvider galnav;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            defaultValue = "galnav-demo",
            description = "The folder to write to; galnav-demo by default.")
    Path folder = Path.of("");

    @Option(
            names = "--live",
            description =
                    "Serve the operator's page on 127.0.0.1 instead, with a simulated constellation that has faults.")
    boolean live;

    @Option(names = "--port", paramLabel = "PORT", description = "The port for --live; a free one by default.")
    @Nullable
    Integer port;

    @Activate
    public DemoCommand(@Reference(target = "(name=galnav)") ToolProvider galnav) {
        this.galnav = galnav;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        if (port != null && !live) {
            throw new GalnavException("--port needs --live");
        }
        terminal.checkFolder(folder);
        if (live) {
            serve(terminal);
            return;
        }
        createFolder();
        terminal.println("All of this data is simulated: the nominal constellation, with noise, a flip and a slip.");
        boolean done = step(TRANSMIT, 1, terminal)
                && step("decode simulated.nav --rinex demo.rnx --yuma demo.alm --report report.html", 2, terminal)
                && step("verify simulated.nav", 1, terminal)
                && step("positions simulated.nav --step 60 -o positions.csv", 0, terminal);
        if (done) {
            terminal.println(
                    "\nOpen %s in a browser. Then try:",
                    quoted(folder.resolve("report.html").toString()));
            for (String next : List.of(
                    "decode YOUR_LOG --rinex out.rnx",
                    "sky " + quoted(folder.resolve("demo.alm").toString()) + " --site " + SITE + " --report sky.html",
                    "simulate --format inav --ebn0 1:6:1 --report rates.html")) {
                terminal.println("  galnav %s", next);
            }
        }
    }

    /** The launcher starts the host when this command has ended. */
    private void serve(Terminal terminal) throws IOException {
        Path config = folder.resolve("live-demo");
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said);
        if (galnav.run(
                        both,
                        both,
                        "serve",
                        "--config",
                        config.toString(),
                        "--http",
                        String.valueOf(port == null ? 0 : port))
                != 0) {
            throw new GalnavException(
                    "cannot serve the demo: " + said.toString().strip().replaceFirst("^galnav: ", ""));
        }
        terminal.write(config.resolve("org.galnav.monitor.cfg"), out -> out.write("site = " + SITE + "\n"));
        terminal.write(config.resolve("org.galnav.osnma.cfg"), out -> out.write("recorded = true\n"));
        terminal.write(config.resolve("org.galnav.demo.cfg"), out -> out.write("simulated = true\n"));
        terminal.println(
                "All of this data is simulated: two receivers, and a few satellites with faults. 'exit' or Ctrl-C ends it.");
    }

    private void createFolder() {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw GalnavException.ofFile(folder, "create the folder", e);
        }
    }

    /** Runs a command on files in the folder, shows the last lines of its output, and says whether it succeeded. */
    private boolean step(String command, int lastLines, Terminal terminal) throws IOException {
        List<String> words = Pattern.compile(" ")
                .splitAsStream(command)
                .map(word ->
                        FILE_NAME.matcher(word).matches() ? folder.resolve(word).toString() : word)
                .toList();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = galnav.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
        terminal.println(
                "\n$ galnav %s", words.stream().map(DemoCommand::quoted).collect(Collectors.joining(" ")));
        List<String> lines = out.toString().lines().toList();
        for (String line : lines.subList(Math.max(0, lines.size() - lastLines), lines.size())) {
            terminal.println("%s", line);
        }
        err.toString().lines().forEach(line -> terminal.warn(line.replaceFirst("^galnav: ", "")));
        terminal.exitWith(status);
        return status == 0;
    }

    /** A word as it must be typed in a shell. */
    private static String quoted(String word) {
        return word.matches("[\\w@:,./\\\\-]+")
                ? word
                : "'" + Terminal.printable(word).replace("'", "'\\''") + "'";
    }
}
