package org.galnav.itests.osnma;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationSummary;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.osnma.OsnmaProcessor;
import org.jspecify.annotations.Nullable;

/** The processor with a context of its own, for tests that choose each page's order and arrival. */
final class TestRun implements ProcessorContext {
    final List<String> problems = new ArrayList<>();
    String state = "";
    boolean troubled;

    private final RecordSet records = new RecordSet();
    private final Map<String, Object> memory = new HashMap<>();
    private final Map<String, String> settings;
    private @Nullable Instant arrival;
    private Processing work;

    TestRun(Map<String, String> settings) {
        this.settings = settings;
        this.work = new OsnmaProcessor().open(this);
    }

    TestRun add(Page page, @Nullable Instant at) {
        arrival = at;
        work.page(page);
        return this;
    }

    TestRun add(List<Page> pages) {
        pages.forEach(page -> add(page, null));
        return this;
    }

    void tick(Instant now) {
        work.tick(now);
    }

    /** As when the bundle is updated. Returns what the pipeline held meanwhile. */
    Map<String, Object> swap() {
        work.suspend();
        Map<String, Object> held = new HashMap<>(memory);
        held.replaceAll((name, value) -> value instanceof List<?> list ? List.copyOf(list) : value);
        work = new OsnmaProcessor().open(this);
        return held;
    }

    AuthenticationSummary finish() {
        work.finish();
        return list(AuthenticationSummary.class).get(0);
    }

    <T extends NavRecord> List<T> list(Class<T> type) {
        return records.list(type);
    }

    List<AuthenticatedData> sets() {
        return list(AuthenticatedData.class);
    }

    List<AuthenticationFailure> failures() {
        return list(AuthenticationFailure.class);
    }

    @Override
    public Map<String, String> settings() {
        return settings;
    }

    @Override
    public boolean live() {
        return false;
    }

    @Override
    public Optional<Instant> arrival() {
        return Optional.ofNullable(arrival);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T memory(String name, Supplier<T> initial) {
        return (T) memory.computeIfAbsent(name, any -> initial.get());
    }

    @Override
    public Optional<MessageFormat> format(String name) {
        return Optional.of(Sky.INAV);
    }

    @Override
    public void publish(NavRecord record) {
        records.add(record);
    }

    @Override
    public void problem(String place, String cause) {
        problems.add(place + ": " + cause);
    }

    @Override
    public void status(String text, boolean trouble) {
        state = text;
        troubled = trouble;
    }
}
