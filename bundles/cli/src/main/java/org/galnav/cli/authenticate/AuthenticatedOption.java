package org.galnav.cli.authenticate;

import java.nio.file.Path;
import org.galnav.api.GalnavException;
import org.galnav.api.authentication.AuthenticatedRecords;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --authenticated} with its keys. It is a picocli mixin. */
public final class AuthenticatedOption {
    @Option(names = "--authenticated", description = "Use only what OSNMA proves to be Galileo's, and every warning.")
    boolean wanted;

    @Mixin
    final KeyOptions keys = new KeyOptions();

    /** Refuses an option that needs what OSNMA does not cover. */
    public void refuse(boolean given, String option) {
        if (wanted && given) {
            throw new GalnavException(option + " cannot go with --authenticated: OSNMA does not cover that data");
        }
    }

    /** Call it before the files are read. */
    public void askFor(InputOptions input, InputFiles files, Terminal terminal, @Nullable Path... outputs) {
        if (wanted) {
            keys.askFor(input, files, terminal, outputs);
        } else if (keys.anyGiven()) {
            throw new GalnavException("--keys, --state and --clock-error need --authenticated");
        }
    }

    /**
     * What may be used of the files.
     *
     * @throws NoResultException if that is nothing
     */
    public Decoded restrict(Decoded decoded, Terminal terminal) {
        if (!wanted) {
            return decoded;
        }
        Outcome outcome = Outcome.of(decoded);
        outcome.requireAnything();
        terminal.warn("using the " + outcome.provedSets() + " authenticated of " + outcome.sets()
                + " ephemerides, and no almanac; a recording does not show that they were fresh");
        return decoded.with(AuthenticatedRecords.of(decoded.records()));
    }
}
