package org.galnav.live.task;

import java.util.function.Consumer;
import org.galnav.api.GalnavException;
import org.galnav.api.live.LiveStatus;

/** The last word of one configured task. Only a change is passed on, so that a lasting fault does not fill the log. */
public final class TaskState implements AutoCloseable {
    private final Consumer<LiveStatus.Task> changes;
    private final Consumer<TaskState> onClose;
    private volatile LiveStatus.Task task;

    public TaskState(String name, Consumer<LiveStatus.Task> changes, Consumer<TaskState> onClose) {
        this.changes = changes;
        this.onClose = onClose;
        task = new LiveStatus.Task(name, "starting", false);
    }

    public LiveStatus.Task task() {
        return task;
    }

    public void fine(String state) {
        change(new LiveStatus.Task(task.name(), state, false));
    }

    public void trouble(String state) {
        change(new LiveStatus.Task(task.name(), state, true));
    }

    public void trouble(Throwable failure) {
        trouble(failure instanceof GalnavException ? String.valueOf(failure.getMessage()) : failure.toString());
    }

    @Override
    public void close() {
        onClose.accept(this);
    }

    private void change(LiveStatus.Task next) {
        if (!next.equals(task)) {
            task = next;
            changes.accept(next);
        }
    }
}
