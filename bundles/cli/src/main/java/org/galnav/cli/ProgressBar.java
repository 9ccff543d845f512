package org.galnav.cli;

import java.io.PrintWriter;

/** A one-line bar that appears once a job has run for a while, and leaves nothing behind. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final int LABEL_WIDTH = 36;
    private static final long FIRST_DELAY_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;

    private final PrintWriter err;
    private final boolean enabled;
    private long nextDraw = System.nanoTime() + FIRST_DELAY_NANOS;
    private int drawnLength;

    ProgressBar(PrintWriter err, boolean enabled) {
        this.err = err;
        this.enabled = enabled;
    }

    synchronized void show(String label, double fraction) {
        if (!enabled || System.nanoTime() - nextDraw < 0) {
            return;
        }
        nextDraw = System.nanoTime() + REDRAW_NANOS;
        double done = Math.max(0, Math.min(1, fraction));
        int filled = (int) (done * WIDTH);
        String name = Terminal.printable(label.substring(Math.max(0, label.length() - LABEL_WIDTH)));
        draw(name + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (done * 100) + " %");
    }

    synchronized void clear() {
        if (drawnLength > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        err.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
        err.flush();
        drawnLength = line.length();
    }
}
