package org.galnav.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.Input;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.symbol.SymbolDecoder;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The pipeline over whichever inputs, formats and symbol decoders are registered. */
@Component(service = Pipeline.class)
public final class DefaultPipeline implements Pipeline {
    // Declarative Services replaces each list when it changes, and sorts it by rising rank.
    @Reference
    private volatile List<Input> inputs;

    @Reference
    private volatile List<MessageFormat> formats;

    @Reference
    private volatile List<SymbolDecoder> decoders;

    private final Services services = new Services(this::allInputs, this::allFormats, this::allDecoders);

    /** For Declarative Services. */
    public DefaultPipeline() {
        this(List.of(), List.of(), List.of());
    }

    /** For a class path. Of two with one name the later is used; receiver logs need no decoder. */
    public DefaultPipeline(List<Input> inputs, List<MessageFormat> formats, List<SymbolDecoder> decoders) {
        this.inputs = List.copyOf(inputs);
        this.formats = List.copyOf(formats);
        this.decoders = List.copyOf(decoders);
    }

    @Override
    public Session open(DecodeListener listener) {
        return new DecodeSession(services, listener, false);
    }

    @Override
    public Session openLive(DecodeListener listener) {
        return new DecodeSession(services, listener, true);
    }

    @Override
    public List<Input> inputs() {
        return services.inputs();
    }

    @Override
    public List<MessageFormat> formats() {
        return services.formats();
    }

    @Override
    public InputStream unwrap(InputStream raw) throws IOException {
        return Unwrapping.of(raw);
    }

    private List<Input> allInputs() {
        return inputs;
    }

    private List<MessageFormat> allFormats() {
        return formats;
    }

    private List<SymbolDecoder> allDecoders() {
        return decoders;
    }
}
