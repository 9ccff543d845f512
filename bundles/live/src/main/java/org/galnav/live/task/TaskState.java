package org.galnav.live.task;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.live.LiveStatus;

/** The last word of one configured task. Only a change is passed on, so that a lasting fault does not fill the log. */
public final class TaskState implements AutoCloseable {
    private final String name;
    private final Consumer<LiveStatus.Task> changes;
    private final Consumer<TaskState> onClose;
    private String state = "starting";
    private boolean troubled;
    private String uselessness = "";
    private String warning = "";

    public TaskState(String name, Consumer<LiveStatus.Task> changes, Consumer<TaskState> onClose) {
        this.name = name;
        this.changes = changes;
        this.onClose = onClose;
    }

    public synchronized LiveStatus.Task task() {
        String words = Stream.of(state, troubled ? "" : uselessness, warning)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return new LiveStatus.Task(name, words, troubled || !words.equals(state));
    }

    public void fine(String words) {
        change(words, false);
    }

    public void trouble(String words) {
        change(words, true);
    }

    public void trouble(Throwable failure) {
        trouble(failure instanceof GalnavException ? String.valueOf(failure.getMessage()) : failure.toString());
    }

    /** Why the task is of no use although it runs; empty once it is. */
    public void useless(String reason) {
        change(() -> uselessness = reason);
    }

    /** What is wrong with the task's settings without stopping it. It is shown along with all that follows. */
    public synchronized void warnOf(String words) {
        warning = words;
    }

    @Override
    public void close() {
        onClose.accept(this);
    }

    private void change(String words, boolean wrong) {
        change(() -> {
            state = words;
            troubled = wrong;
        });
    }

    private synchronized void change(Runnable edit) {
        LiveStatus.Task before = task();
        edit.run();
        if (!task().equals(before)) {
            changes.accept(task());
        }
    }
}
