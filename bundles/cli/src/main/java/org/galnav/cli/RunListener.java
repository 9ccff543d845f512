package org.galnav.cli;

import java.util.List;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.record.NavRecord;

/** Shows a session's problems and progress on the terminal, and passes everything on to a command's listeners. */
final class RunListener implements DecodeListener {
    private final Terminal terminal;
    private final List<DecodeListener> listeners;
    private long fileBytes;

    RunListener(Terminal terminal, List<DecodeListener> listeners) {
        this.terminal = terminal;
        this.listeners = listeners;
    }

    /** Starts on a file; its size is 0 if unknown. */
    void begin(long bytes) {
        fileBytes = bytes;
    }

    @Override
    public void page(Page page) {
        for (DecodeListener listener : listeners) {
            listener.page(page);
        }
    }

    @Override
    public void record(NavRecord record) {
        listeners.forEach(listener -> listener.record(record));
    }

    @Override
    public void sync(Channel channel, SyncEvent event) {
        listeners.forEach(listener -> listener.sync(channel, event));
    }

    @Override
    public boolean wantsSymbols() {
        return listeners.stream().anyMatch(DecodeListener::wantsSymbols);
    }

    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        listeners.forEach(listener -> listener.symbols(channel, symbols, offset, count));
    }

    @Override
    public void receiverPage(ReceiverPage page) {
        listeners.forEach(listener -> listener.receiverPage(page));
    }

    @Override
    public boolean wantsMeasurements() {
        return listeners.stream().anyMatch(DecodeListener::wantsMeasurements);
    }

    @Override
    public void measurements(MeasurementEpoch epoch) {
        listeners.stream().filter(DecodeListener::wantsMeasurements).forEach(listener -> listener.measurements(epoch));
    }

    @Override
    public void problem(Problem problem) {
        terminal.warn(problem);
        listeners.forEach(listener -> listener.problem(problem));
    }

    @Override
    public void progress(String source, long bytes) {
        if (fileBytes > 0) {
            terminal.progress(source, bytes / (double) fileBytes);
        }
    }
}
