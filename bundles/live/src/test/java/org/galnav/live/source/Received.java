package org.galnav.live.source;

import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.live.task.TaskState;

/** Stands in for the live run: it keeps the bytes that a transport passes on as text, with a bar for each break. */
final class Received implements LiveDecoder {
    final TaskState state = new TaskState("test", task -> {}, closed -> {});
    final Inlet inlet = new Inlet(this, "test", DecodeOptions.DEFAULT, state);
    private final StringBuffer text = new StringBuffer();

    @Override
    public Feed open(String name, DecodeOptions options) {
        return (Feed) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Feed.class}, (feed, method, args) -> {
                    if (method.getName().equals("bytes")) {
                        text.append(new String((byte[]) args[0], (int) args[1], (int) args[2], StandardCharsets.UTF_8));
                    } else if (method.getName().equals("interrupt")) {
                        text.append('|');
                    }
                    return null;
                });
    }

    @Override
    public void read(Path file, DecodeOptions options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public LiveStatus status() {
        throw new UnsupportedOperationException();
    }

    String text() {
        return text.toString();
    }

    LiveStatus.Task task() {
        return state.task();
    }
}
