package org.galnav.itests.symbols;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.coding.PortableKernel;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.giove.GioveE1aFormat;
import org.galnav.format.giove.GioveE1bFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.gnsssdr.MonitorInput;
import org.galnav.input.gnsssdr.TelemetryDumpInput;
import org.galnav.input.gnsssdr.TrackingDumpInput;
import org.galnav.input.symbols.ByteSymbolsInput;
import org.galnav.input.symbols.FloatSymbolsInput;
import org.galnav.input.symbols.TextSymbolsInput;
import org.galnav.input.tables.Complex64Input;
import org.galnav.input.tables.Float64Input;
import org.galnav.input.tables.Int16Input;
import org.galnav.input.tables.NumpyInput;
import org.galnav.input.tables.TableInput;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.testing.SharedData;

/** What the pipeline makes of some bytes, with every input of symbols to choose from. */
final class Run implements DecodeListener {
    static final InavFormat INAV = new InavFormat();
    static final FnavFormat FNAV = new FnavFormat();

    private static final Pipeline PIPELINE = new DefaultPipeline(
            List.of(
                    new ByteSymbolsInput(),
                    new FloatSymbolsInput(),
                    new TextSymbolsInput(),
                    new TableInput(),
                    new Int16Input(),
                    new Float64Input(),
                    new Complex64Input(),
                    new NumpyInput(),
                    new TrackingDumpInput(),
                    new TelemetryDumpInput(),
                    new MonitorInput()),
            List.of(INAV, FNAV, new GioveE1aFormat(), new GioveE1bFormat()),
            List.of(new ViterbiSymbolDecoder(List.of(new PortableKernel()))));

    final List<Page> valid = new ArrayList<>();
    final List<String> problems = new ArrayList<>();
    final ByteArrayOutputStream symbols = new ByteArrayOutputStream();
    final SourceSummary summary;

    Run(byte[] file) {
        this(file, DecodeOptions.DEFAULT);
    }

    Run(String text) {
        this(text.getBytes(StandardCharsets.UTF_8));
    }

    Run(byte[] file, DecodeOptions options) {
        Session session = PIPELINE.open(this);
        try (session) {
            session.read("test", new ByteArrayInputStream(file), options);
        }
        summary = session.summaries().get(0);
    }

    static byte[] sample(String name) {
        try (InputStream file = Files.newInputStream(SharedData.path("../samples/" + name))) {
            return (name.endsWith(".gz") ? new java.util.zip.GZIPInputStream(file) : file).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Bits> pages() {
        return valid.stream().map(Page::bits).toList();
    }

    List<Long> places() {
        return valid.stream().map(page -> page.symbols().index()).toList();
    }

    List<String> channels() {
        return summary.channels().stream()
                .map(channel -> channel.channel().id())
                .toList();
    }

    @Override
    public void page(Page page) {
        if (page.valid()) {
            valid.add(page);
        }
    }

    @Override
    public void symbols(Channel channel, byte[] values, int offset, int count) {
        symbols.write(values, offset, count);
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem.place() + ": " + problem.cause());
    }
}
