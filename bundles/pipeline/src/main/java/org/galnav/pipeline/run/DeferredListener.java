package org.galnav.pipeline.run;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.Problem;

/**
 * The session's listener as decoding sees it: each call is left as a step.
 *
 * @param measurementsWanted is asked on the thread that decodes
 */
public record DeferredListener(
        DecodeListener target, Handover handover, boolean wantsSymbols, BooleanSupplier measurementsWanted)
        implements DecodeListener {
    private static final int MEASUREMENT_EPOCH_BYTES = 4000;

    /** For decoding on the caller's thread, which may ask the listener itself. */
    public DeferredListener(DecodeListener target, Handover handover) {
        this(target, handover, target.wantsSymbols(), target::wantsMeasurements);
    }

    @Override
    public void page(Page page) {
        handover.later(() -> target.page(page));
    }

    @Override
    public void sync(Channel channel, SyncEvent event) {
        handover.later(() -> target.sync(channel, event));
    }

    @Override
    public void symbols(Channel channel, byte[] symbols, int offset, int count) {
        if (wantsSymbols) {
            byte[] copy = Arrays.copyOfRange(symbols, offset, offset + count);
            handover.later(() -> target.symbols(channel, copy, 0, count), count);
        }
    }

    @Override
    public void receiverPage(ReceiverPage page) {
        handover.later(() -> target.receiverPage(page));
    }

    @Override
    public boolean wantsMeasurements() {
        return measurementsWanted.getAsBoolean();
    }

    @Override
    public void measurements(MeasurementEpoch epoch) {
        handover.later(
                () -> {
                    if (target.wantsMeasurements()) {
                        target.measurements(epoch);
                    }
                },
                MEASUREMENT_EPOCH_BYTES);
    }

    @Override
    public void problem(Problem problem) {
        handover.later(() -> target.problem(problem));
    }

    @Override
    public void progress(String source, long bytes) {
        handover.later(() -> target.progress(source, bytes));
    }
}
