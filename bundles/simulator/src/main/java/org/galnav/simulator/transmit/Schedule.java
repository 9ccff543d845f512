package org.galnav.simulator.transmit;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.Transmission;
import org.jspecify.annotations.Nullable;

/** The pages of one satellite and signal, numbered from the first of GST week 0. */
final class Schedule {
    private final MessageEncoder encoder;
    private final BroadcastPlan plan;
    private final Transmission channel;
    private final FrameLayout layout;
    private long subframe;
    private @Nullable Broadcast data;

    Schedule(MessageEncoder encoder, BroadcastPlan plan, Transmission channel) {
        this.encoder = encoder;
        this.plan = plan;
        this.channel = channel;
        layout = encoder.frameLayout(channel.signal()).orElse(new FrameLayout(1, 1, 0, false));
    }

    /** The number of the symbol that starts nearest to a time. */
    long symbolAt(GstTime time) {
        return Math.round(time.secondsSince(start(0)) * encoder.framing().symbolsPerSecond());
    }

    GstTime start(long page) {
        return GstTime.ofWeek(0, layout.startSecond() + page * encoder.framing().pageSeconds());
    }

    /** It stays the same through a sub-frame, so that each sub-frame holds one whole ephemeris. */
    Broadcast data(long page) {
        long first = page - Math.floorMod(page, layout.pagesPerSubframe());
        if (data == null || first != subframe) {
            subframe = first;
            data = plan.at(
                    channel.satellite(),
                    channel.signal().equals(Signal.E5A) ? Ephemeris.Message.FNAV : Ephemeris.Message.INAV,
                    start(page - Math.floorMod(page, layout.pagesPerFrame())),
                    new TimeSpan(start(first), start(first + layout.pagesPerSubframe() - 1)));
        }
        return data;
    }

    Bits bits(long page) {
        return encoder.encode(data(page), channel.signal(), start(page));
    }
}
