package org.galnav.demo;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.orbit.Geodetic;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.processor.Processor;
import org.galnav.api.simulation.Transmitter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Feeds the live run: the scenario's past at once, and from then on in real time. */
@Component(
        service = {},
        configurationPid = "org.galnav.demo",
        configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class LiveDemo implements AutoCloseable {
    private static final int PAUSE_MILLIS = 20;

    /** Far fewer events than a listener's queue holds. */
    private static final int BACKLOG = 2000;

    private final LiveDecoder decoder;
    private final Thread thread;

    /** It waits for a monitor with a site, so that no event is missed. */
    @Activate
    public LiveDemo(
            @Reference LiveDecoder decoder,
            @Reference Pipeline pipeline,
            @Reference Transmitter transmitter,
            @Reference Orbits orbits,
            @Reference(service = Processor.class, target = "(&(service.pid=org.galnav.monitor)(site=*))")
                    Map<String, Object> monitor) {
        this.decoder = decoder;
        Geodetic site = Geodetic.parse(String.valueOf(monitor.get("site")));
        thread = new Thread(
                () -> run(new Scenario(transmitter.nominal(), orbits, site, pipeline.formats())), "galnav demo");
        thread.setDaemon(true);
        thread.start();
    }

    @Deactivate
    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(Scenario scenario) {
        try (Feed near = decoder.open(Scenario.NEAR, DecodeOptions.DEFAULT);
                Feed far = decoder.open(Scenario.FAR, DecodeOptions.DEFAULT)) {
            for (int second = 0; second < Scenario.PAST_SECONDS; second++) {
                scenario.send(second, near, far);
                if (second % Scenario.SUBFRAME_SECONDS == 0) {
                    awaitListeners();
                }
            }
            long present = System.nanoTime();
            for (int second = 0; second < Integer.MAX_VALUE - Scenario.PAST_SECONDS; second++) {
                Thread.sleep(Math.max(
                        0,
                        TimeUnit.NANOSECONDS.toMillis(present + TimeUnit.SECONDS.toNanos(second) - System.nanoTime())));
                scenario.send(Scenario.PAST_SECONDS + second, near, far);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void awaitListeners() throws InterruptedException {
        do {
            Thread.sleep(PAUSE_MILLIS);
        } while (decoder.status().listeners().stream().anyMatch(listener -> listener.queued() > BACKLOG));
    }
}
