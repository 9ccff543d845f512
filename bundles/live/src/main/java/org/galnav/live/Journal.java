package org.galnav.live;

import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.galnav.api.GalnavException;
import org.galnav.api.live.LiveStatus;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.log.LoggerFactory;

/** Writes to the host's log, and keeps the last word of each configured task for the status. */
@Component(service = Journal.class)
public final class Journal {
    private static final String LOGGER = "org.galnav.live";

    private final Collection<Entry> entries = new ConcurrentLinkedQueue<>();

    /** Not of its own type, since a host need not have the package. */
    @Reference(service = LoggerFactory.class, cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Object logService;

    void warn(String message) {
        log(Level.WARNING, message);
    }

    Entry open(String task) {
        Entry entry = new Entry(task);
        entries.add(entry);
        return entry;
    }

    List<LiveStatus.Task> tasks() {
        return entries.stream()
                .map(entry -> entry.task)
                .sorted(Comparator.comparing(LiveStatus.Task::name))
                .toList();
    }

    private void log(Level level, String message) {
        String line = message.replaceAll("\\p{Cc}", "?");
        Object service = logService;
        if (service == null) {
            System.getLogger(LOGGER).log(level, line);
        } else if (level == Level.WARNING) {
            ((LoggerFactory) service).getLogger(LOGGER).warn("{}", line);
        } else {
            ((LoggerFactory) service).getLogger(LOGGER).info("{}", line);
        }
    }

    /** The state of one task. Only a change is logged, so that a lasting fault does not fill the log. */
    final class Entry implements AutoCloseable {
        private volatile LiveStatus.Task task;

        private Entry(String name) {
            task = new LiveStatus.Task(name, "starting", false);
        }

        void fine(String state) {
            change(new LiveStatus.Task(task.name(), state, false));
        }

        void trouble(String state) {
            change(new LiveStatus.Task(task.name(), state, true));
        }

        void trouble(Throwable failure) {
            trouble(failure instanceof GalnavException ? String.valueOf(failure.getMessage()) : failure.toString());
        }

        @Override
        public void close() {
            entries.remove(this);
        }

        private void change(LiveStatus.Task next) {
            if (!next.equals(task)) {
                task = next;
                log(next.troubled() ? Level.WARNING : Level.INFO, next.name() + ": " + next.state());
            }
        }
    }
}
