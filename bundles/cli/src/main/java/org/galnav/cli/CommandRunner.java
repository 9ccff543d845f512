package org.galnav.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceScope;
import picocli.CommandLine.Command;

/** The {@code galnav} command, as the JDK's {@link ToolProvider}: the launcher, the shells and hosts all run it so. */
@Component(service = ToolProvider.class, property = "name=galnav")
public final class CommandRunner implements ToolProvider {
    /** The launcher sets this system property when standard error is a terminal. */
    private static final String INTERACTIVE = "galnav.progress";

    private static final String COMPLETION = "For completion in bash, add to ~/.bashrc: source <(galnav completion)";

    @Reference(scope = ReferenceScope.PROTOTYPE_REQUIRED)
    private volatile List<ComponentServiceObjects<Subcommand>> commands = List.of();

    @Override
    public String name() {
        return "galnav";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... args) {
        Terminal terminal = new Terminal(out, err, Boolean.getBoolean(INTERACTIVE));
        try {
            dispatch(terminal, Path.of(""), List.of(args));
        } catch (GalnavException e) {
            terminal.fail(e);
        } catch (StandardOutput.ClosedException e) {
            // As after '| head', which is no failure.
        } catch (UncheckedIOException e) {
            failToWrite(Objects.requireNonNull(e.getCause()), terminal);
        } catch (IOException e) {
            failToWrite(e, terminal);
        }
        return terminal.finish();
    }

    /** A library may have wrapped the exception of a closed pipe. */
    private static void failToWrite(IOException cause, Terminal terminal) {
        if (!terminal.unread()) {
            terminal.fail(GalnavException.ofFile("output", "write", cause));
        }
    }

    private void dispatch(Terminal terminal, Path folder, List<String> args) throws IOException {
        String name = args.isEmpty() ? "help" : args.get(0);
        List<String> rest = args.stream().skip(1).toList();
        if (name.equals("-C") && !rest.isEmpty()) {
            dispatch(terminal, folder.resolve(rest.get(0)), rest.subList(1, rest.size()));
        } else if (name.equals("help") && !rest.isEmpty()) {
            dispatch(terminal, folder, List.of(rest.get(0), "--help"));
        } else if (Set.of("help", "--help", "-h").contains(name)) {
            listCommands(terminal);
            terminal.exitWith(args.isEmpty() ? Terminal.UNUSABLE : 0);
        } else if (name.equals("--version")) {
            terminal.println("galnav %s", getClass().getPackage().getImplementationVersion());
        } else if (name.equals("completion")) {
            complete(terminal, rest);
        } else {
            use(name, command -> {
                Syntax syntax = new Syntax(name, command, folder);
                if (syntax.parse(rest)) {
                    command.run(terminal);
                } else {
                    terminal.out().write(syntax.usage());
                }
            });
        }
    }

    private void listCommands(Terminal terminal) throws IOException {
        terminal.println("Usage: galnav COMMAND [OPTION]... [FILE]...\n");
        for (String name : byName().keySet()) {
            use(name, command -> terminal.println("  %-12s %s", name, description(command)));
        }
        terminal.println("\n'galnav COMMAND --help' describes a command; 'galnav demo' needs no input.");
        terminal.println(COMPLETION);
    }

    private static String description(Subcommand command) {
        return Stream.ofNullable(command.getClass().getAnnotation(Command.class))
                .flatMap(annotation -> Stream.of(annotation.description()))
                .findFirst()
                .orElse("");
    }

    private void complete(Terminal terminal, List<String> args) throws IOException {
        if (args.isEmpty() || args.equals(List.of("bash"))) {
            List<Syntax> all = new ArrayList<>();
            for (String name : byName().keySet()) {
                use(name, command -> all.add(new Syntax(name, command, Path.of(""))));
            }
            terminal.out().write(Syntax.completion(all));
        } else if (args.contains("--help") || args.contains("-h")) {
            terminal.println("Usage: galnav completion [bash]\n%s", COMPLETION);
        } else {
            throw new GalnavException("there is completion for bash only, not for '" + String.join(" ", args) + "'");
        }
    }

    /** Makes a new instance of a command, for as long as the work takes. */
    private void use(String name, Work work) throws IOException {
        SortedMap<String, ComponentServiceObjects<Subcommand>> byName = byName();
        ComponentServiceObjects<Subcommand> factory = byName.get(name);
        if (factory == null) {
            List<String> words = Stream.concat(byName.keySet().stream(), Stream.of("help", "completion", "--version"))
                    .toList();
            throw new GalnavException("there is no command '" + name + "'; "
                    + Nearest.to(name, words)
                            .map(meant -> "did you mean '" + meant + "'?")
                            .orElse("there are " + String.join(", ", byName.keySet())));
        }
        Subcommand command = factory.getService();
        if (command == null) {
            throw new GalnavException("the command '" + name + "' cannot start; the host's log says why");
        }
        try {
            work.on(command);
        } finally {
            factory.ungetService(command);
        }
    }

    /** The commands come in rising rank, so the last of a name is used. */
    private SortedMap<String, ComponentServiceObjects<Subcommand>> byName() {
        SortedMap<String, ComponentServiceObjects<Subcommand>> byName = new TreeMap<>();
        for (ComponentServiceObjects<Subcommand> command : commands) {
            if (command.getServiceReference().getProperty(Subcommand.NAME) instanceof String name) {
                byName.put(name, command);
            }
        }
        return byName;
    }

    private interface Work {
        void on(Subcommand command) throws IOException;
    }
}
