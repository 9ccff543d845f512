package org.galnav.cli.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.export.Exporter;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.recording.FrameWriter;
import org.galnav.api.report.Reporter;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.Json;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.galnav.cli.authenticate.AuthenticatedOption;
import org.galnav.cli.orbit.HasInput;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code galnav decode}. */
@Command(
        name = "decode",
        description = "Turn symbols, receiver logs, RINEX, RTCM or almanacs into navigation data.",
        sortOptions = false)
@Component(
        name = "org.galnav.cli.DecodeCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=decode")
public final class DecodeCommand implements Subcommand {
    private final Pipeline pipeline;

    @Reference
    private volatile List<Exporter> exporters = List.of();

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable FrameWriter frameWriter;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files or folders, read as one run; - is standard input.")
    List<Path> files = List.of();

    @Option(names = "--rinex", paramLabel = "F", description = "Write a RINEX navigation file.")
    @Nullable
    Path rinex;

    @Option(names = "--rinex-version", paramLabel = "V", description = "3.05 (the default) or 4.02.")
    String rinexVersion = "3.05";

    @Option(names = "--yuma", paramLabel = "F", description = "Write the newest almanacs as Yuma.")
    @Nullable
    Path yuma;

    @Option(names = "--rtcm", paramLabel = "F", description = "Write the ephemerides as RTCM 3 messages 1045 and 1046.")
    @Nullable
    Path rtcm;

    @Option(
            names = "--export",
            paramLabel = "NAME=F",
            description = "Write with any exporter that 'galnav formats' lists.")
    Map<String, Path> otherExports = new LinkedHashMap<>();

    @Option(names = "--corrections", paramLabel = "F", description = "Write the HAS corrections from E6-B as CSV.")
    @Nullable
    Path corrections;

    @Option(names = "--pages", paramLabel = "F", description = "Write every page as a row of CSV.")
    @Nullable
    Path pages;

    @Option(names = "--frames", paramLabel = "DIR", description = "Write frame and sub-frame files for each channel.")
    @Nullable
    Path frames;

    @Option(names = "--report", paramLabel = "F.html", description = "Write charts and tables as one HTML file.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print the summary and every record as JSON.")
    boolean json;

    @Option(
            names = "--processor",
            paramLabel = "NAME[:KEY=VALUE]",
            description = "Run a processor that 'galnav formats' lists; repeat it for each setting.")
    List<String> processors = List.of();

    @Mixin
    final AuthenticatedOption authenticated = new AuthenticatedOption();

    @Mixin
    InputOptions input = new InputOptions();

    @Activate
    public DecodeCommand(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        processors.forEach(this::askFor);
        if (corrections != null || ((json || report != null) && hasIsInstalled())) {
            HasInput.askFor(input);
        }
        InputFiles inputs = new InputFiles(files);
        Exports exports = new Exports(exporters)
                .add("rinex-" + rinexVersion, rinex)
                .add("yuma", yuma)
                .add("rtcm", rtcm);
        otherExports.forEach(exports::add);
        Path[] outputs = Stream.concat(exports.files(), Stream.of(pages, corrections, report))
                .toArray(Path[]::new);
        terminal.checkOutputs(inputs.paths(), outputs);
        authenticated.refuse(yuma != null, "--yuma");
        authenticated.refuse(corrections != null, "--corrections");
        authenticated.askFor(input, inputs, terminal, outputs);

        Decoded decoded;
        try (PageTable table = new PageTable(pages, terminal, pipeline.formats());
                DecodeFrames frameFiles = new DecodeFrames(frames, frameWriter, inputs.paths(), terminal);
                DecodeReport html = new DecodeReport(report, reporters)) {
            Decoded all = input.read(pipeline, inputs, terminal, table, frameFiles.listener(), html.listener());
            table.commit();
            frameFiles.commit();
            decoded = authenticated.restrict(all, terminal);
            html.write(decoded, terminal);
        }
        if (corrections != null) {
            try {
                terminal.write(corrections, out -> CorrectionTable.write(decoded.records(), out));
            } catch (NoResultException e) {
                terminal.fail(new NoResultException(corrections + ": not written: " + e.getMessage()));
            }
        }
        try {
            exports.write(decoded, terminal);
            decoded.requireAnything();
        } catch (NoResultException e) {
            terminal.fail(e);
        }
        if (json) {
            Json.write(DecodeJson.of(decoded), terminal.out());
        } else {
            new DecodeSummary(decoded, pipeline.formats()).print(terminal);
        }
    }

    private boolean hasIsInstalled() {
        return pipeline.processors().stream()
                .anyMatch(processor -> processor.name().equals("has"));
    }

    private void askFor(String processor) {
        String[] parts = processor.split(":", 2);
        String[] setting = parts[parts.length - 1].split("=", 2);
        if (parts.length != setting.length) {
            throw new GalnavException("--processor takes NAME or NAME:KEY=VALUE, not '" + processor + "'");
        }
        input.process(parts[0], parts.length == 1 ? Map.of() : Map.of(setting[0], setting[1]));
    }
}
