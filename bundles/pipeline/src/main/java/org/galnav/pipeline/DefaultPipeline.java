package org.galnav.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Input;
import org.galnav.api.input.Unpacker;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.processor.Processor;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.session.DecodeSession;
import org.galnav.pipeline.unpacking.OnlyFile;
import org.galnav.pipeline.unpacking.Unwrapping;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The pipeline over whichever inputs, formats, symbol decoders and processors are registered. */
@Component(service = Pipeline.class)
public final class DefaultPipeline implements Pipeline {
    // Declarative Services replaces each list when it changes, and sorts it by rising rank.
    @Reference
    private volatile List<Input> inputs;

    @Reference
    private volatile List<MessageFormat> formats;

    @Reference
    private volatile List<SymbolDecoder> decoders;

    @Reference
    private volatile List<Unpacker> unpackers;

    /** By rising rank. */
    private volatile List<Processor> processors;

    private final List<Ranked> ranked = new ArrayList<>();

    /** Weak, since a caller need not close a session. */
    private final Set<DecodeSession> sessions =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final Services services =
            new Services(this::allInputs, this::allFormats, this::allDecoders, this::allProcessors, this::allUnpackers);

    /** For Declarative Services. */
    public DefaultPipeline() {
        this(List.of(), List.of(), List.of());
    }

    /** For a class path. Of two with one name the later is used; receiver logs need no decoder. */
    public DefaultPipeline(List<Input> inputs, List<MessageFormat> formats, List<SymbolDecoder> decoders) {
        this(inputs, formats, decoders, List.of());
    }

    /** For a class path, with processors. */
    public DefaultPipeline(
            List<Input> inputs, List<MessageFormat> formats, List<SymbolDecoder> decoders, List<Processor> processors) {
        this(inputs, formats, decoders, processors, List.of());
    }

    /** For a class path, with processors, and with unpackers for more than gzip. */
    public DefaultPipeline(
            List<Input> inputs,
            List<MessageFormat> formats,
            List<SymbolDecoder> decoders,
            List<Processor> processors,
            List<Unpacker> unpackers) {
        this.unpackers = List.copyOf(unpackers);
        this.processors = List.copyOf(processors);
        processors.forEach(processor -> ranked.add(new Ranked(processor, 0)));
        this.inputs = List.copyOf(inputs);
        this.formats = List.copyOf(formats);
        this.decoders = List.copyOf(decoders);
    }

    /** Adds a processor with these service properties. Of two with one name and rank, the first is used. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public synchronized void addProcessor(Processor processor, Map<String, Object> properties) {
        ranked.add(0, new Ranked(processor, properties.get("service.ranking") instanceof Integer rank ? rank : 0));
        ranked.sort(Comparator.comparingInt(Ranked::rank));
        processors = ranked.stream().map(Ranked::processor).toList();
    }

    /** Removes a processor, and returns once it has put aside its work on every run. */
    @SuppressWarnings("ReferenceEquality") // a service is the same only if it is the same object
    public void removeProcessor(Processor processor) {
        synchronized (this) {
            ranked.removeIf(entry -> entry.processor() == processor);
            processors = ranked.stream().map(Ranked::processor).toList();
        }
        for (DecodeSession session : sessions.toArray(new DecodeSession[0])) {
            session.withdraw(processor);
        }
    }

    @Override
    public Session open(DecodeListener listener) {
        return open(listener, false);
    }

    @Override
    public Session openLive(DecodeListener listener) {
        return open(listener, true);
    }

    private Session open(DecodeListener listener, boolean live) {
        DecodeSession session = new DecodeSession(services, listener, live);
        sessions.add(session);
        return session;
    }

    @Override
    public List<Processor> processors() {
        return services.processors();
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
        return new OnlyFile(raw, services.unpackers());
    }

    @Override
    public Archive unpack(InputStream raw) {
        return new Unwrapping(raw, services.unpackers());
    }

    @Override
    public List<Unpacker> unpackers() {
        return services.unpackers();
    }

    private List<Unpacker> allUnpackers() {
        return unpackers;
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

    private List<Processor> allProcessors() {
        return processors;
    }

    private record Ranked(Processor processor, int rank) {}
}
