package org.galnav.input.tables;

/**
 * Follows the axis along which I/Q pairs lie. Doubling a pair's angle takes the symbol out of it, so the mean of the
 * doubled angles gives the axis. Sizes are left out of the mean, so that an outlier cannot turn it.
 */
final class Rotation {
    /** About how many pairs the mean remembers. */
    private static final int MEMORY = 256;

    private static final int PAIRS_PER_UPDATE = 8;

    private double doubledI;
    private double doubledQ;
    private double axisI = 1;
    private double axisQ;
    private int untilUpdate;

    /** Looks ahead at the first pairs, so that the axis is right from the start. */
    Rotation(float[] values, int first, int stride, int pairs) {
        for (int i = Math.min(pairs, MEMORY) - 1; i >= 0; i--) {
            learn(values[first + i * stride], values[first + i * stride + 1]);
        }
    }

    /** The part of the next pair that lies along the axis. */
    float along(float i, float q) {
        if (--untilUpdate <= 0) {
            untilUpdate = PAIRS_PER_UPDATE;
            turn();
        }
        learn(i, q);
        return (float) (i * axisI + q * axisQ);
    }

    private void learn(double i, double q) {
        double power = i * i + q * q;
        if (power > 0 && Double.isFinite(power)) {
            doubledI += ((i * i - q * q) / power - doubledI) / MEMORY;
            doubledQ += (2 * i * q / power - doubledQ) / MEMORY;
        }
    }

    /** Of the axis's two directions, the one nearer to the last keeps the polarity. */
    private void turn() {
        double angle = Math.atan2(doubledQ, doubledI) / 2;
        double i = Math.cos(angle);
        double q = Math.sin(angle);
        double direction = i * axisI + q * axisQ < 0 ? -1 : 1;
        axisI = direction * i;
        axisQ = direction * q;
    }
}
