package org.galnav.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.LiveListener;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.NavRecord;
import org.galnav.live.task.Worker;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The one live session, with the thread that brings held data back when its services return. */
@Component(immediate = true, service = LiveDecoder.class)
public final class LiveRun implements LiveDecoder, AutoCloseable {
    private static final Duration CATCH_UP_PERIOD = Duration.ofMillis(100);

    private final RecordStore store;
    private final Whiteboard listeners;
    private final Journal journal;
    private final Session session;
    private final Worker worker;

    @Activate
    public LiveRun(
            @Reference Pipeline pipeline,
            @Reference RecordStore store,
            @Reference Whiteboard listeners,
            @Reference Journal journal) {
        this.store = store;
        this.listeners = listeners;
        this.journal = journal;
        session = pipeline.openLive(new Outlet(store, listeners));
        store.onFlush(session::flush);
        worker = new Worker("catch-up", this::catchUp, failure -> journal.warn("cannot decode held data: " + failure));
    }

    @Override
    public Feed open(String name, DecodeOptions options) {
        return session.feed(name, options);
    }

    @Override
    public void read(Path file, DecodeOptions options) {
        session.read(file, options);
    }

    @Override
    public LiveStatus status() {
        Stream<LiveStatus.Task> processors = session.processors().stream()
                .map(work -> new LiveStatus.Task("processor " + work.name(), work.state(), work.troubled()));
        return new LiveStatus(
                Stream.concat(journal.tasks().stream(), processors).toList(), session.summaries(), listeners.status());
    }

    @Deactivate
    @Override
    public void close() {
        worker.close();
        store.onFlush(() -> {});
        session.close();
    }

    private Duration catchUp() {
        session.catchUp();
        return CATCH_UP_PERIOD;
    }

    private record Outlet(RecordStore store, Whiteboard listeners) implements DecodeListener {
        @Override
        public void page(Page page) {
            listeners.forEach(mailbox -> mailbox.postPage(page));
        }

        @Override
        public void record(NavRecord record) {
            // The store outlives a session, so it knows better what is new.
            if (store.add(record)) {
                post(listener -> listener.record(record));
            }
        }

        @Override
        public void repeat(NavRecord record) {
            record(record);
        }

        @Override
        public void sync(Channel channel, SyncEvent event) {
            post(listener -> listener.sync(channel, event));
        }

        @Override
        public boolean wantsMeasurements() {
            return listeners.wantMeasurements();
        }

        @Override
        public void measurements(MeasurementEpoch epoch) {
            listeners.forEach(mailbox -> mailbox.postMeasurements(epoch));
        }

        @Override
        public void problem(Problem problem) {
            post(listener -> listener.problem(problem));
        }

        private void post(Consumer<LiveListener> event) {
            listeners.forEach(mailbox -> mailbox.post(event));
        }
    }
}
