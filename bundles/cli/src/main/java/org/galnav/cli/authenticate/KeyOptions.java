package org.galnav.cli.authenticate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What OSNMA trusts and keeps. It is a picocli mixin. */
public final class KeyOptions {
    @Option(
            names = "--keys",
            paramLabel = "PATH",
            description =
                    "Trust the Service Centre's XML or PEM file, or a folder of them, instead of the built-in keys.")
    List<Path> keys = new ArrayList<>();

    @Option(names = "--state", paramLabel = "F", description = "Keep verified keys in this file, for a hot start.")
    @Nullable
    Path state;

    @Option(
            names = "--clock-error",
            paramLabel = "SECONDS",
            description = "Use only tags and data that came this long before their key; 10 by default.")
    @Nullable
    String clockError;

    /** Has OSNMA work on what is read. No output may be a file of keys, or the state. */
    public void askFor(InputOptions input, InputFiles files, Terminal terminal, @Nullable Path... outputs) {
        Map<String, String> settings = new HashMap<>();
        if (keys.contains(Path.of(""))) {
            throw new GalnavException("--keys needs a file or a folder");
        }
        settings.put("keys", keys.stream().map(Path::toString).collect(Collectors.joining("\n")));
        if (state != null) {
            if (state.toString().equals("-")) {
                throw new GalnavException("--state needs a file, which is read and then replaced");
            }
            settings.put("state", state.toString());
        }
        if (clockError != null) {
            settings.put("clock.error", clockError);
        }
        terminal.checkOutputs(
                Stream.concat(files.paths().stream(), keys.stream()).toList(),
                Stream.concat(Stream.of(outputs), Stream.ofNullable(state)).toArray(Path[]::new));
        input.process("osnma", settings);
    }

    public boolean anyGiven() {
        return !keys.isEmpty() || state != null || clockError != null;
    }
}
