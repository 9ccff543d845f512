package org.galnav.pipeline.processing;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.run.Run;
import org.jspecify.annotations.Nullable;

/** All that a processor has of a run: it belongs to the pipeline, and serves one service after another. */
final class ProcessorMemory implements ProcessorContext {
    private final String name;
    private final Map<String, String> settings;
    private final Run run;
    private final Map<String, Object> kept = new HashMap<>();
    private final Queue<Object> results = new ConcurrentLinkedQueue<>();
    private @Nullable Instant arrival;
    private ProcessorStatus status;

    ProcessorMemory(String name, Map<String, String> settings, Run run) {
        this.name = name;
        this.settings = Map.copyOf(settings);
        this.run = run;
        this.status = new ProcessorStatus(name, "running", false);
    }

    @Override
    public Map<String, String> settings() {
        return settings;
    }

    @Override
    public boolean live() {
        return run.live();
    }

    @Override
    public Optional<Instant> arrival() {
        return Optional.ofNullable(arrival);
    }

    @Override
    @SuppressWarnings("unchecked") // only the processor of this name puts anything here
    public <T> T memory(String key, Supplier<T> initial) {
        Object value = kept.get(key);
        if (value == null) {
            value = Objects.requireNonNull(initial.get());
            kept.put(key, value);
        }
        return (T) value;
    }

    @Override
    public Optional<MessageFormat> format(String formatName) {
        return Optional.ofNullable(run.services().format(formatName));
    }

    @Override
    public void publish(NavRecord record) {
        results.add(record);
    }

    @Override
    public void problem(String place, String cause) {
        results.add(new Problem(name, place, cause));
    }

    @Override
    public void status(String state, boolean troubled) {
        status = new ProcessorStatus(name, state, troubled);
    }

    ProcessorStatus status() {
        return status;
    }

    void arrived(@Nullable Instant time) {
        arrival = time;
    }

    /** The next record or problem. */
    @Nullable
    Object takeResult() {
        return results.poll();
    }
}
