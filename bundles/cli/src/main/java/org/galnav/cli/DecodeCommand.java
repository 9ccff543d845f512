package org.galnav.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galnav.api.NoResultException;
import org.galnav.api.export.Exporter;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.report.Reporter;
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

/** {@code galnav decode}. */
@Command(
        name = "decode",
        description = "Turn symbols, receiver logs, RINEX or Yuma into navigation data.",
        sortOptions = false)
@Component(scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=decode")
public final class DecodeCommand implements Subcommand {
    private final Pipeline pipeline;

    @Reference
    private volatile List<Exporter> exporters = List.of();

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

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

    @Option(
            names = "--export",
            paramLabel = "NAME=F",
            description = "Write with any exporter that 'galnav formats' lists.")
    Map<String, Path> otherExports = new LinkedHashMap<>();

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

    @Mixin
    InputOptions input = new InputOptions();

    @Activate
    public DecodeCommand(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        InputFiles inputs = new InputFiles(files);
        Exports exports =
                new Exports(exporters).add("rinex-" + rinexVersion, rinex).add("yuma", yuma);
        otherExports.forEach(exports::add);
        OutputPaths.check(
                inputs.paths(),
                Stream.concat(exports.files(), Stream.of(pages, report)).toArray(Path[]::new));

        Decoded decoded;
        try (PageTable table = new PageTable(pages, pipeline.formats());
                FrameFiles frameFiles = new FrameFiles(frames, inputs.paths(), pipeline.formats());
                DecodeReport html = new DecodeReport(report, reporters)) {
            decoded = input.read(pipeline, inputs, terminal, table, frameFiles, html.listener());
            table.commit(terminal);
            frameFiles.commit(terminal);
            html.write(decoded, terminal);
        }
        try {
            exports.write(decoded, pipeline, terminal);
            decoded.requireAnything(pipeline);
        } catch (NoResultException e) {
            terminal.fail(e);
        }
        if (json) {
            Json.write(DecodeJson.of(decoded), terminal.out());
        } else {
            new DecodeSummary(decoded, pipeline.formats()).print(terminal);
        }
    }
}
