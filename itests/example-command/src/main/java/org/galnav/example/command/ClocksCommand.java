package org.galnav.example.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.galnav.api.NoResultException;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.RecordSet;
import org.galnav.cli.CsvRow;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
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

/** {@code galnav clocks}. */
@Command(name = "clocks", description = "List the clock offset of each ephemeris.")
@Component(scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=clocks")
public final class ClocksCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE")
    List<Path> files = List.of();

    @Option(names = "-o", required = true, paramLabel = "F.csv")
    Path output = Path.of("");

    @Mixin
    InputOptions input = new InputOptions();

    private final Pipeline pipeline;

    @Activate
    public ClocksCommand(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        InputFiles inputs = new InputFiles(files);
        terminal.checkOutputs(inputs.paths(), output);
        Decoded decoded = input.read(pipeline, inputs, terminal);
        List<Ephemeris> sets = RecordSet.of(decoded.records()).list(Ephemeris.class);
        if (sets.isEmpty()) {
            throw new NoResultException("the input holds no ephemeris");
        }
        terminal.write(output, out -> {
            CsvRow row = new CsvRow(out);
            row.plain("satellite,time,gps_week,tow,af0_s").end();
            for (Ephemeris set : sets) {
                row.plain(set.satellite())
                        .time(set.clock().toc())
                        .number(set.clock().af0(), 12)
                        .end();
            }
        });
        terminal.println("%d clocks", sets.size());
    }
}
