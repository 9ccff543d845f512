package org.galnav.pipeline.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.galnav.api.GalnavException;
import org.galnav.pipeline.bytes.NamedSource;
import org.galnav.pipeline.run.DeferredListener;
import org.galnav.pipeline.run.Handover;
import org.galnav.pipeline.run.Run;
import org.jspecify.annotations.Nullable;

/** The reading of one file or stream: its decoding, which any one thread may do, and the steps that this leaves. */
final class FileJob {
    private final NamedSource source;
    private final @Nullable InputStream stream;
    private final DeferredListener listener;
    private final Run run;
    private final Function<NamedSource, SourceFeed> feeds;
    private boolean deliveryBroke;

    /** Without a stream, the source's file is opened. */
    FileJob(
            NamedSource source,
            @Nullable InputStream stream,
            DeferredListener listener,
            Run run,
            Function<NamedSource, SourceFeed> feeds) {
        this.source = source;
        this.stream = stream;
        this.listener = listener;
        this.run = run;
        this.feeds = feeds;
    }

    Handover handover() {
        return listener.handover();
    }

    /** Decodes to the end, and asks after each piece whether to go on. */
    void decode(BooleanSupplier goOn) {
        try (InputStream opened = stream == null ? Files.newInputStream(Objects.requireNonNull(source.file())) : null;
                StoredFile file = new StoredFile(source, Objects.requireNonNullElse(stream, opened), listener, feeds)) {
            run.check(source.options());
            boolean more = true;
            while (more) {
                more = file.advance() && goOn.getAsBoolean();
            }
        } catch (IOException e) {
            throw GalnavException.ofFile(source.name(), "read", e);
        }
    }

    /** Decodes and delivers by turns, on this thread. After a failure of the listener nothing more is delivered. */
    void run() {
        try {
            decode(this::deliver);
        } finally {
            if (!deliveryBroke) {
                deliver();
            }
        }
    }

    private boolean deliver() {
        deliveryBroke = true;
        handover().deliver();
        deliveryBroke = false;
        return true;
    }
}
