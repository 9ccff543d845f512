package org.galnav.cli.formats;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.galnav.api.export.Exporter;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.Input;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.processor.Processor;
import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.cli.Subcommand;
import org.galnav.cli.Terminal;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

/** {@code galnav formats}. */
@Command(
        name = "formats",
        description = "List the inputs, message formats, processors, kernels and exporters that are installed.")
@Component(
        name = "org.galnav.cli.FormatsCommand",
        scope = ServiceScope.PROTOTYPE,
        property = Subcommand.NAME + "=formats")
public final class FormatsCommand implements Subcommand {
    private final Pipeline pipeline;

    @Reference
    private volatile List<ViterbiKernel> kernels = List.of();

    @Reference
    private volatile List<Exporter> exporters = List.of();

    @Activate
    public FormatsCommand(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public void run(Terminal terminal) throws IOException {
        list(terminal, "inputs", pipeline.inputs(), Input::name, Input::description);
        list(terminal, "message formats", pipeline.formats(), MessageFormat::name, MessageFormat::description);
        list(terminal, "processors", pipeline.processors(), Processor::name, Processor::description);
        list(terminal, "kernels", kernels, ViterbiKernel::name, ViterbiKernel::description);
        list(terminal, "exporters", exporters, Exporter::name, Exporter::description);
    }

    private static <T> void list(
            Terminal terminal,
            String title,
            List<T> services,
            Function<T, String> name,
            Function<T, String> description)
            throws IOException {
        terminal.println("%s:", title);
        // Services come in rising rank, so the one in use is put last.
        SortedMap<String, String> lines = new TreeMap<>();
        services.forEach(service -> lines.put(name.apply(service), description.apply(service)));
        for (Map.Entry<String, String> line : lines.entrySet()) {
            terminal.println("  %-12s %s", line.getKey(), line.getValue());
        }
    }
}
