package org.galnav.pipeline.pages;

/** Measures by the host's clock for how long a live channel has had nothing to do. */
final class Silence {
    private long pagesWhenLastBusy;
    private long lastBusyNanos = System.nanoTime();

    /** The seconds since the channel last had a new page or held one, as far as calls to this have shown. */
    double seconds(long pages, boolean holding) {
        long now = System.nanoTime();
        if (pages != pagesWhenLastBusy || holding) {
            pagesWhenLastBusy = pages;
            lastBusyNanos = now;
        }
        return (now - lastBusyNanos) / 1e9;
    }
}
