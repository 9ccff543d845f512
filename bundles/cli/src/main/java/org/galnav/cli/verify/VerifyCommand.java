package org.galnav.cli.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.galnav.api.NoResultException;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.recording.Verification;
import org.galnav.api.recording.Verifier;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Json;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galnav verify}. */
@Command(
        name = "verify",
        description = "Compare the pages that we decode from a receiver's symbols with its own.",
        sortOptions = false)
@Component(
        name = "org.galnav.cli.VerifyCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=verify")
public final class VerifyCommand implements Subcommand {
    private final Pipeline pipeline;
    private final Verifier verifier;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "GETR recordings; - is standard input.")
    List<Path> files = List.of();

    @Option(names = "--json", description = "Print the outcome as JSON.")
    boolean json;

    @Mixin
    InputOptions input = new InputOptions();

    @Activate
    public VerifyCommand(@Reference Pipeline pipeline, @Reference Verifier verifier) {
        this.pipeline = pipeline;
        this.verifier = verifier;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Verifier.Comparison comparison = verifier.comparison();
        Verification verification = comparison.result(input.read(pipeline, new InputFiles(files), terminal, comparison)
                .sources());
        Verification.Counts total = verification.total();
        if (total.differingPages() > 0) {
            terminal.exitWith(Terminal.NO_RESULT);
        } else if (total.matchedPages() == 0) {
            terminal.fail(new NoResultException("nothing to compare: " + whyNothing(total)));
        }
        if (json) {
            Json.write(verification, terminal.out());
        } else if (!verification.channels().isEmpty()) {
            VerificationText.print(verification, terminal);
        }
    }

    private static String whyNothing(Verification.Counts total) {
        if (total.ourPages() > 0 && total.receiverPages() > 0) {
            return "no page is both in the symbols and among the receiver's";
        }
        return (total.ourPages() == 0 ? "no page was decoded from symbols" : "the receiver logged no page")
                + "; verify needs a recording with both, such as GETR's $@Symb and $@Page lines";
    }
}
