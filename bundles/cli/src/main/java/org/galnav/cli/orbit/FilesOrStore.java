package org.galnav.cli.orbit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What a command works on: files, or in a host's shell the live store. It is a picocli mixin. */
public final class FilesOrStore {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "Anything that decode reads, RINEX or Yuma; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--live", description = "In a host's shell, work on the live store instead of files.")
    boolean live;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    /**
     * The files; none with {@code --live}.
     *
     * @param forFiles the command's own options that mean nothing to the store
     */
    public InputFiles files(String... forFiles) {
        if (!live) {
            if (files.isEmpty()) {
                throw new GalnavException(
                        "Missing required parameter: 'FILE'; see 'galnav " + command.name() + " --help'");
            }
            return new InputFiles(files);
        }
        Set<String> misfits = new HashSet<>(List.of(forFiles));
        misfits.addAll(
                CommandSpec.forAnnotatedObject(new InputOptions()).optionsMap().keySet());
        Optional<String> misfit = command.commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .filter(misfits::contains)
                .findFirst()
                .or(() -> files.stream().findFirst().map(file -> "a file"));
        if (misfit.isPresent()) {
            throw new GalnavException(
                    "--live takes the store as the host's configuration has filled it, so it cannot go with "
                            + misfit.get());
        }
        return new InputFiles(List.of());
    }

    /** The store's records, or else what {@code reading} gives. The stores come in rising rank. */
    public Decoded read(Pipeline pipeline, List<NavigationStore> stores, Supplier<Decoded> reading) {
        if (!live) {
            return reading.get();
        }
        if (stores.isEmpty()) {
            throw new GalnavException("--live needs a host's store: use it in the shell of 'galnav serve' or of Karaf");
        }
        Decoded stored = new Decoded(pipeline, stores.get(stores.size() - 1));
        if (stored.records().isEmpty()) {
            throw new NoResultException("the live store is empty; 'status' shows what the sources are doing");
        }
        return stored;
    }
}
