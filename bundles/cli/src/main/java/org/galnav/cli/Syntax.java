package org.galnav.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** The options of one command, as picocli finds them in its annotations. */
final class Syntax {
    private final String name;
    private final CommandLine line;

    /** Paths are taken from {@code folder}, since a shell's current folder need not be the process's. */
    Syntax(String name, Subcommand command, Path folder) {
        this.name = name;
        line = new CommandLine(command)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(
                        Path.class, new Converter<>(text -> text.equals("-") ? Path.of(text) : folder.resolve(text)))
                .registerConverter(Satellite.class, new Converter<>(Satellite::parse))
                .registerConverter(Signal.class, new Converter<>(Signal::new))
                .registerConverter(TimeArgument.class, new Converter<>(TimeArgument::parse));
        line.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
    }

    /** A script for bash or zsh that completes the commands and their options. */
    static String completion(List<Syntax> commands) {
        CommandLine galnav = new CommandLine(CommandSpec.create().name("galnav"));
        Stream.of("--help", "--version")
                .forEach(option -> galnav.getCommandSpec()
                        .addOption(OptionSpec.builder(option).build()));
        commands.forEach(command -> galnav.addSubcommand(command.name, command.line));
        return AutoComplete.bash("galnav", galnav);
    }

    /** Fills in the command's options, and says whether it is to run: false if only its help is wanted. */
    boolean parse(List<String> args) {
        try {
            line.parseArgs(args.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new GalnavException(
                    misspelling(args).orElse(e.getMessage() + "; see 'galnav " + name + " --help'"), e);
        }
        return !line.isUsageHelpRequested();
    }

    String usage() {
        return line.setCommandName("galnav " + name).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** Picocli may complain of something else first, such as that the option which was meant is missing. */
    private Optional<String> misspelling(List<String> args) {
        Set<String> known = line.getCommandSpec().optionsMap().keySet();
        return args.stream()
                .takeWhile(word -> !word.equals("--"))
                .map(word -> word.split("=", 2)[0])
                .filter(word -> word.matches("--?[A-Za-z][\\w-]+") && !known.contains(word))
                .flatMap(
                        word -> Nearest.to(word, known)
                                .map(meant -> "Unknown option: '" + word + "'; did you mean '" + meant + "'?")
                                .stream())
                .findFirst();
    }

    /**
     * Passes a parser's own message on, without the name of an exception class. It is no lambda, since one would keep
     * picocli's converters out of the class archive.
     */
    private record Converter<T>(Function<String, T> parser) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
