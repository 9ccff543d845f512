package org.galnav.galileo;

import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.page.PageHeader;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.jspecify.annotations.Nullable;

/** An I/NAV word or the data of an F/NAV page, with the layout that its type calls for. */
public record Word(Layout layout, Bits bits) implements Values {
    @Override
    public boolean has(Field field) {
        return layout.has(field);
    }

    @Override
    public double get(Field field) {
        return layout.read(field, bits);
    }

    public int type() {
        return (int) bits.unsigned(0, Fields.TYPE.width());
    }

    /** The time that the word carries; null if it has none, or one beyond the end of a week. */
    public PageHeader.@Nullable Clock clock() {
        int tow = has(Fields.TOW) ? getInt(Fields.TOW) : GstTime.SECONDS_PER_WEEK;
        return tow >= GstTime.SECONDS_PER_WEEK
                ? null
                : new PageHeader.Clock(has(Fields.WN) ? OptionalInt.of(getInt(Fields.WN)) : OptionalInt.empty(), tow);
    }

    /** The satellite that sent the word, if it says. */
    public @Nullable Satellite sender() {
        return has(Fields.SVID) && Satellite.isSvid(getInt(Fields.SVID)) ? new Satellite(getInt(Fields.SVID)) : null;
    }
}
