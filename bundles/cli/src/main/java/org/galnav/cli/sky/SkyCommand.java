package org.galnav.cli.sky;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.export.AtomicFile;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Sky;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.report.Reporter;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputFiles;
import org.galnav.cli.InputOptions;
import org.galnav.cli.ReportFile;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.galnav.cli.orbit.FilesOrStore;
import org.galnav.cli.orbit.MaskOption;
import org.galnav.cli.orbit.OrbitOptions;
import org.galnav.cli.orbit.OrbitSelection;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code galnav sky}. */
@Command(name = "sky", description = "Give azimuth, elevation, passes and DOP for a site.", sortOptions = false)
@Component(name = "org.galnav.cli.SkyCommand", scope = ServiceScope.PROTOTYPE, property = Subcommand.NAME + "=sky")
public final class SkyCommand implements Subcommand {
    private static final int MAX_DAYS = 62;

    private final Pipeline pipeline;
    private final Orbits orbits;

    @Reference
    private volatile List<ComponentServiceObjects<Reporter>> reporters = List.of();

    @Reference
    private volatile List<NavigationStore> stores = List.of();

    @Mixin
    final FilesOrStore data = new FilesOrStore();

    @Option(
            names = "--site",
            required = true,
            paramLabel = "LAT,LON,HEIGHT",
            description = "Degrees north, degrees east, and metres above the WGS 84 ellipsoid.")
    String site = "";

    @Mixin
    final MaskOption mask = new MaskOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "F.csv",
            description = "Write azimuth, elevation and DOP at each epoch.")
    @Nullable
    Path output;

    @Option(names = "--passes", paramLabel = "F.csv", description = "Write the passes.")
    @Nullable
    Path passesFile;

    @Option(names = "--report", paramLabel = "F.html", description = "Write a sky plot and a visibility chart.")
    @Nullable
    Path report;

    @Mixin
    final OrbitOptions orbitOptions = new OrbitOptions();

    @Mixin
    final InputOptions inputOptions = new InputOptions();

    @Activate
    public SkyCommand(@Reference Pipeline pipeline, @Reference Orbits orbits) {
        this.pipeline = pipeline;
        this.orbits = orbits;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        Geodetic place = place();
        double maskDegrees = mask.degrees();
        InputFiles inputs = data.files();
        terminal.checkOutputs(inputs.paths(), output, passesFile, report);
        Decoded decoded = data.read(pipeline, stores, () -> inputOptions.read(pipeline, inputs, terminal));
        decoded.requireOrbitData();
        OrbitSelection selection = orbitOptions.select(orbits, decoded, RecordChoice.ANY, terminal);
        Epochs epochs = selection.epochs(terminal);
        if (epochs.span().seconds() > TimeUnit.DAYS.toSeconds(MAX_DAYS)) {
            throw new GalnavException("from " + epochs.span().from() + " to "
                    + epochs.span().to() + " is over the limit of " + MAX_DAYS + " days; use --from and --to");
        }
        Sky sky = orbits.sky(selection.constellation, place, maskDegrees);
        List<Sky.Pass> passes = passes(sky, selection.constellation.satellites(), epochs.span(), terminal);
        SkyText text = new SkyText(sky, epochs, passes);
        AtomicFile.Content views = out -> writeViews(sky, epochs, text, out, terminal);
        if (output == null) {
            views.writeTo(Writer.nullWriter());
        } else {
            terminal.write(output, views);
        }
        if (passesFile != null) {
            terminal.write(passesFile, out -> SkyCsv.writePasses(passes, out));
        }
        try (ReportFile page = new ReportFile(report, reporters)) {
            page.write(reporter -> reporter.sky(sky, epochs.span(), passes), terminal);
        }
        text.print(terminal);
    }

    private static List<Sky.Pass> passes(Sky sky, List<Satellite> satellites, TimeSpan span, Terminal terminal) {
        List<Sky.Pass> passes = new ArrayList<>();
        for (int done = 0; done < satellites.size(); done++) {
            terminal.progress("passes", done / (double) satellites.size());
            passes.addAll(sky.passes(satellites.get(done), span));
        }
        passes.sort(Comparator.comparing(pass -> pass.span().from()));
        return passes;
    }

    private static void writeViews(Sky sky, Epochs epochs, SkyText text, Writer out, Terminal terminal)
            throws IOException {
        SkyCsv csv = new SkyCsv(out);
        for (GstTime time : epochs) {
            terminal.progress(
                    "sky",
                    time.secondsSince(epochs.span().from()) / epochs.span().seconds());
            Sky.View view = sky.view(time);
            text.add(view);
            csv.write(view);
        }
    }

    private Geodetic place() {
        try {
            return Geodetic.parse(site);
        } catch (IllegalArgumentException e) {
            throw new GalnavException("--site: " + e.getMessage(), e);
        }
    }
}
