package org.galnav.orbit.observation;

import java.util.function.Consumer;
import org.galnav.api.GstTime;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.api.orbit.Observation;
import org.jspecify.annotations.Nullable;

/** The epochs after the header, in the layout of one RINEX version. */
abstract class Body {
    private static final int LAST_OBSERVATION_FLAG = 1;
    private static final int LAST_FLAG = 6;
    private static final int MAX_COUNT = 999;

    final Header header;
    private final Consumer<Observation> epochs;
    private @Nullable Epoch epoch;

    Body(Header header, Consumer<Observation> epochs) {
        this.header = header;
        this.epochs = epochs;
    }

    abstract boolean beginsEpoch(Line line);

    /** The column of an epoch line's event flag, which the number of satellites follows. */
    abstract int flagColumn();

    abstract GstTime time(Line line);

    /** Takes the first line of an epoch of observations. */
    abstract void begin(Line line, int satellites);

    /** Takes a further line, and returns false if the epoch has no room for it. */
    abstract boolean add(Line line, Epoch to);

    /** After an event or a damaged epoch line, no line up to the next epoch is taken for observations. */
    final void take(Line line) {
        if (beginsEpoch(line)) {
            finish();
            if (Columns.integer("the epoch flag", line, flagColumn(), 1, LAST_FLAG) <= LAST_OBSERVATION_FLAG) {
                GstTime time = time(line);
                begin(line, Columns.integer("the number of satellites", line, flagColumn() + 1, 3, MAX_COUNT));
                epoch = new Epoch(time);
            }
        } else if (epoch == null) {
            header.take(line);
        } else if (!add(line, epoch)) {
            finish();
            throw new DamageException("the line that begins this epoch is missing or damaged");
        }
    }

    final void finish() {
        Epoch finished = epoch;
        epoch = null;
        if (finished != null) {
            epochs.accept(finished.finish());
        }
    }
}
