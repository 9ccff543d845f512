package org.galnav.live;

import java.lang.System.Logger.Level;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.galnav.api.live.LiveStatus;
import org.galnav.live.task.TaskState;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.log.LoggerFactory;

/** Writes to the host's log, and keeps the last word of each configured task for the status. */
@Component(service = Journal.class)
public final class Journal {
    private static final String LOGGER = "org.galnav.live";

    private final Collection<TaskState> entries = new ConcurrentLinkedQueue<>();

    /** Not of its own type, since a host need not have the package. */
    @Reference(service = LoggerFactory.class, cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Object logService;

    /** The launcher of {@code galnav serve} offers this, and then exits with a failure. */
    @Reference(target = "(name=galnav-losses)", cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Consumer<String> losses;

    /** Says that data is gone for good. */
    void lost(String message) {
        log(Level.WARNING, message);
        Consumer<String> host = losses;
        if (host != null) {
            host.accept(message);
        }
    }

    void event(String message, boolean alarming) {
        log(alarming ? Level.WARNING : Level.INFO, message);
    }

    void warn(String message) {
        log(Level.WARNING, message);
    }

    TaskState open(String task) {
        TaskState entry = new TaskState(task, this::log, entries::remove);
        entries.add(entry);
        return entry;
    }

    List<LiveStatus.Task> tasks() {
        return entries.stream()
                .map(TaskState::task)
                .sorted(Comparator.comparing(LiveStatus.Task::name))
                .toList();
    }

    private void log(LiveStatus.Task task) {
        log(task.troubled() ? Level.WARNING : Level.INFO, task.name() + ": " + task.state());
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
}
