package org.galnav.rinex;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.input.Line;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.Origin;
import org.galnav.api.record.TimeOffset;
import org.jspecify.annotations.Nullable;

/** Reads ionosphere coefficients and time offsets, which are records of their own from version 4 on. */
final class Corrections {
    static final String FORMAT = "rinex";
    static final int MAX_STORM_FLAGS = 0b11111;

    private static final int LINES = 3;
    private static final int EPOCH = Columns.CELLS_PER_LINE;
    private static final int LAST_LINE = 2 * Columns.CELLS_PER_LINE;
    private static final int SENDER_COLUMN = 7;

    private static final double AI0_UNIT = 0x1p-2;
    private static final double AI1_UNIT = 0x1p-8;
    private static final double AI2_UNIT = 0x1p-15;

    /** Some writers give four digits. */
    private static final double ROUNDING = 5e-4;

    private Corrections() {}

    static Ionosphere ionosphere(Block block) {
        block.requireLines(LINES);
        Origin origin = origin(sender(block), Columns.readEpoch(block.text(EPOCH)));
        double[] coefficients = {
            block.number(EPOCH + 1, "ai0"), block.number(EPOCH + 2, "ai1"), block.number(EPOCH + 3, "ai2")
        };
        return ionosphere(coefficients, block.integer(LAST_LINE, "the flags", MAX_STORM_FLAGS), origin);
    }

    /** Restores the broadcast values, so that they equal those decoded from pages. */
    static Ionosphere ionosphere(double[] ai, int stormFlags, Origin origin) {
        return new Ionosphere(
                unrounded(ai[0], AI0_UNIT), unrounded(ai[1], AI1_UNIT), unrounded(ai[2], AI2_UNIT), stormFlags, origin);
    }

    private static double unrounded(double value, double unit) {
        double broadcast = Math.round(value / unit) * unit;
        return Math.abs(broadcast - value) <= ROUNDING * Math.abs(value) ? broadcast : value;
    }

    static TimeOffset timeOffset(Block block) {
        block.requireLines(LINES);
        Satellite sender = sender(block);
        GstTime reference = Columns.readEpoch(block.text(EPOCH));
        String type = block.text(EPOCH + 1);
        return new TimeOffset(
                scale(type).orElseThrow(() -> Line.unexpected("the time offset", type, "GAUT or GAGP")),
                reference,
                block.number(LAST_LINE + 1, "A0", -1, 1),
                block.number(LAST_LINE + 2, "A1", -1, 1),
                origin(sender, block.transmissionTime(LAST_LINE, reference)));
    }

    /** The GGTO was GPGA before version 3.04, with the same sign. */
    static Optional<TimeOffset.Scale> scale(String type) {
        return switch (type.toUpperCase(Locale.ROOT)) {
            case "GAUT" -> Optional.of(TimeOffset.Scale.UTC);
            case "GAGP", "GPGA" -> Optional.of(TimeOffset.Scale.GPS);
            default -> Optional.empty();
        };
    }

    static Origin origin(@Nullable Satellite sender, @Nullable GstTime sent) {
        return new Origin(FORMAT, sender, Set.of(), sent);
    }

    private static @Nullable Satellite sender(Block block) {
        String text = Columns.text(block.first(), SENDER_COLUMN, 2);
        int svid = text.isEmpty() ? 0 : Line.integer("the satellite", text, 0, Satellite.MAX_SVID);
        return svid == 0 ? null : new Satellite(svid);
    }
}
