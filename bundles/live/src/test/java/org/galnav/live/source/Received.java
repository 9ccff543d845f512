package org.galnav.live.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.live.task.TaskState;

/** Stands in for the live run: it keeps the bytes that a transport passes on as text, with a bar for each break. */
final class Received implements LiveDecoder {
    final List<LiveStatus.Task> log = new CopyOnWriteArrayList<>();
    final List<Integer> pieces = new CopyOnWriteArrayList<>();
    final TaskState state = new TaskState("test", log::add, ended -> {});
    final Inlet inlet = new Inlet(this, "test", DecodeOptions.DEFAULT);
    private final StringBuffer text = new StringBuffer();
    int closed;

    static void await(BooleanSupplier condition) throws InterruptedException {
        for (int look = 0; look < 2000 && !condition.getAsBoolean(); look++) {
            Thread.sleep(10);
        }
        assertThat(condition.getAsBoolean()).isTrue();
    }

    @Override
    public Feed open(String name, DecodeOptions options) {
        return (Feed) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Feed.class}, (feed, method, args) -> {
                    if (method.getName().equals("bytes")) {
                        text.append(new String(
                                (byte[]) args[0], (int) args[1], (int) args[2], StandardCharsets.ISO_8859_1));
                        pieces.add((int) args[2]);
                    } else if (method.getName().equals("interrupt")) {
                        text.append('|');
                    } else if (method.getName().equals("close")) {
                        closed++;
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
