package org.galnav.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import org.galnav.api.GalnavException;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceScope;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The {@code galnav} command, as the JDK's {@link ToolProvider}: the launcher, the shells and hosts all run it so. */
@Component(service = ToolProvider.class, property = "name=galnav")
public final class CommandRunner implements ToolProvider {
    /** The launcher sets this system property when standard error is a terminal. */
    private static final String INTERACTIVE = "galnav.progress";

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
            try {
                dispatch(terminal, Path.of(""), List.of(args));
            } catch (GalnavException e) {
                terminal.fail(e);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            terminal.out().flush();
        } catch (Terminal.OutputClosedException e) {
            return terminal.status();
        } catch (IOException e) {
            terminal.fail(GalnavException.ofFile("output", "write", e));
        }
        return terminal.status();
    }

    private void dispatch(Terminal terminal, Path folder, List<String> args) throws IOException {
        String name = args.isEmpty() ? "help" : args.get(0);
        if (name.equals("-C") && args.size() > 1) {
            dispatch(terminal, folder.resolve(args.get(1)), args.subList(2, args.size()));
        } else if (name.equals("help") && args.size() > 1) {
            dispatch(terminal, folder, List.of(args.get(1), "--help"));
        } else if (Set.of("help", "--help", "-h").contains(name)) {
            listCommands(terminal);
            terminal.exitWith(args.isEmpty() ? Terminal.UNUSABLE : 0);
        } else if (name.equals("--version")) {
            terminal.println("galnav %s", getClass().getPackage().getImplementationVersion());
        } else {
            ComponentServiceObjects<Subcommand> factory = byName().get(name);
            if (factory == null) {
                throw new GalnavException(
                        "there is no command '" + name + "'; there are " + String.join(", ", byName().keySet()));
            }
            Subcommand command = factory.getService();
            try {
                execute(command, terminal, folder, args.subList(1, args.size()));
            } finally {
                factory.ungetService(command);
            }
        }
    }

    /** Paths are taken from {@code folder}, since a shell's current folder need not be the process's. */
    private static void execute(Subcommand command, Terminal terminal, Path folder, List<String> args)
            throws IOException {
        CommandLine line = new CommandLine(command)
                .addMixin("help", new HelpOption())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(
                        Path.class, converter(text -> text.equals("-") ? Path.of(text) : folder.resolve(text)))
                .registerConverter(Satellite.class, converter(Satellite::parse))
                .registerConverter(Signal.class, Signal::new)
                .registerConverter(TimeArgument.class, converter(TimeArgument::parse));
        String name = "galnav " + line.getCommandName();
        try {
            line.parseArgs(args.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new GalnavException(e.getMessage() + "; see '" + name + " --help'", e);
        }
        if (line.isUsageHelpRequested()) {
            terminal.out().write(line.setCommandName(name).getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else {
            command.run(terminal);
        }
    }

    private void listCommands(Terminal terminal) throws IOException {
        terminal.println("Usage: galnav COMMAND [OPTION]... [FILE]...\n");
        for (Map.Entry<String, ComponentServiceObjects<Subcommand>> entry : byName().entrySet()) {
            Subcommand command = entry.getValue().getService();
            terminal.println(
                    "  %-10s %s",
                    entry.getKey(),
                    command.getClass().getAnnotation(Command.class).description()[0]);
            entry.getValue().ungetService(command);
        }
        terminal.println("\n'galnav COMMAND --help' describes a command; 'galnav demo' needs no input.");
    }

    private SortedMap<String, ComponentServiceObjects<Subcommand>> byName() {
        SortedMap<String, ComponentServiceObjects<Subcommand>> byName = new TreeMap<>();
        commands.forEach(
                command -> byName.put((String) command.getServiceReference().getProperty(Subcommand.NAME), command));
        return byName;
    }

    /** Passes a parser's own message on, without the name of an exception class. */
    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static final class HelpOption {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                description = "Show this help.")
        @SuppressWarnings("UnusedVariable") // picocli reads it
        boolean requested;
    }
}
