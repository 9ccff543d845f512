package org.galnav.cli.authenticate;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.report.DecodeRecorder;
import org.galnav.api.report.Reporter;
import org.galnav.cli.CsvRow;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Json;
import org.galnav.cli.ReportFile;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galnav authenticate}. */
@Command(
        name = "authenticate",
        description = "Check with OSNMA which navigation data is Galileo's.",
        sortOptions = false)
@Component(
        name = "org.galnav.cli.AuthenticateCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=authenticate")
public final class AuthenticateCommand implements Subcommand {
    private final Pipeline pipeline;

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Logs or symbols with E1-B, read as one run; - is standard input.")
    List<Path> files = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "F.csv",
            description = "Write a row for each authenticated data set.")
    @Nullable
    Path output;

    @Option(names = "--json", description = "Print the totals, status changes, data sets and failures as JSON.")
    boolean json;

    @Option(names = "--report", paramLabel = "F.html", description = "Write charts and tables as one HTML file.")
    @Nullable
    Path report;

    @Mixin
    final KeyOptions keys = new KeyOptions();

    @Mixin
    final InputOptions input = new InputOptions();

    @Activate
    public AuthenticateCommand(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        InputFiles inputs = new InputFiles(files);
        keys.askFor(input, inputs, terminal, output, report);
        Outcome outcome = Outcome.of(read(inputs, terminal));
        if (output != null) {
            terminal.write(output, out -> writeTable(outcome, out));
        }
        if (json) {
            Json.write(OutcomeJson.of(outcome), terminal.out());
        } else {
            new OutcomeText(outcome, terminal).print(keys.keys.isEmpty());
        }
        outcome.requireAnything();
        if (!outcome.failures().isEmpty()) {
            terminal.exitWith(Terminal.NO_RESULT);
        }
    }

    private Decoded read(InputFiles inputs, Terminal terminal) throws IOException {
        try (ReportFile page = new ReportFile(report, reporters)) {
            DecodeRecorder recorder = page.reporter().map(Reporter::recorder).orElse(null);
            if (recorder == null) {
                return input.read(pipeline, inputs, terminal);
            }
            Decoded decoded = input.read(pipeline, inputs, terminal, recorder);
            page.write(reporter -> recorder.report(decoded.records(), decoded.sources()), terminal);
            return decoded;
        }
    }

    private static void writeTable(Outcome outcome, Writer out) throws IOException {
        CsvRow row = new CsvRow(out);
        row.plain("satellite,adkd,iod_nav,tags,gps_week,tow,time,sent_from,sent_to")
                .end();
        for (AuthenticatedData set : outcome.data()) {
            GstTime time = Objects.requireNonNull(set.origin().time());
            row.plain(set.satellite())
                    .plain(set.adkd())
                    .plain(set.iodNav().isPresent() ? set.iodNav().getAsInt() : "")
                    .plain(set.tags())
                    .plain(time.gpsWeek())
                    .plain(CsvRow.tow(time))
                    .plain(time)
                    .plain(set.sent().from())
                    .plain(set.sent().to())
                    .end();
        }
    }
}
