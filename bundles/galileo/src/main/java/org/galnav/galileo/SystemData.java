package org.galnav.galileo;

import static org.galnav.galileo.Fields.*;

import java.util.List;
import java.util.function.Function;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.api.record.TimeOffset;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;

/** The ionosphere, the time offsets and the leap seconds: data that every satellite sends alike, each in one page. */
public final class SystemData {
    /** How well a page's time must be known, s. */
    private static final double NEAR_SECONDS = 600;

    /** The longest silence within which a value counts as still being sent, s. The rarest comes once a minute. */
    private static final double GAP_SECONDS = 100;

    private static final int DAYS_PER_WEEK = 7;
    private static final List<Field> IONOSPHERE = List.of(AI0, AI1, AI2, STORM);
    private static final List<Field> UTC = List.of(A0, A1, DT_LS, T0T, WN0T, WN_LSF, DN, DT_LSF);
    private static final List<Field> GGTO = List.of(A0G, A1G, T0G, WN0G);

    private final Function<Bits, Word> words;
    private final Stretch ionospheres;
    private final Stretch utcOffsets;
    private final Stretch gpsOffsets;

    /** {@code words} reads the word in a page; the layouts are those that carry each kind of data. */
    public SystemData(Function<Bits, Word> words, Layout ionosphere, Layout utc, Layout ggto) {
        this.words = words;
        ionospheres = stretch(Slots.IONOSPHERE, ionosphere.mask(IONOSPHERE), this::ionosphere);
        utcOffsets = stretch(Slots.UTC, utc.mask(UTC), this::utc);
        gpsOffsets = stretch(Slots.GGTO, ggto.mask(GGTO), this::ggto);
    }

    public void parseIonosphere(Page page, Word word, ParseContext context) {
        if (isNews(ionospheres, page, context)) {
            ionosphere(page).forEach(context::publish);
        }
    }

    public void parseUtc(Page page, Word word, ParseContext context) {
        if (isNews(utcOffsets, page, context)) {
            publish(utc(page), "GST-UTC offset with an impossible time", context);
        }
    }

    public void parseGgto(Page page, Word word, ParseContext context) {
        if (isNews(gpsOffsets, page, context)) {
            publish(ggto(page), "GGTO that is not available", context);
        }
    }

    /** Publishes for how long each value has been heard. */
    public void finish(ParseContext context) {
        List.of(ionospheres, utcOffsets, gpsOffsets).forEach(stretch -> stretch.finish(context));
    }

    /** The values of all these fields, and of the time, for a page that starts at {@code now}. */
    public static ValueMap encode(Broadcast data, GstTime now) {
        ValueMap values = new ValueMap().putTime(WN, TOW, now);
        Ionosphere ionosphere = data.ionosphere();
        if (ionosphere == null) {
            IONOSPHERE.forEach(field -> values.put(field, 0));
        } else {
            values.put(AI0, ionosphere.ai0())
                    .put(AI1, ionosphere.ai1())
                    .put(AI2, ionosphere.ai2())
                    .put(STORM, ionosphere.stormFlags());
        }
        TimeOffset utc = data.utc();
        if (utc == null) {
            values.put(A0, 0).put(A1, 0).putTime(WN0T, T0T, GstTime.ofWeek(now.week(), 0));
        } else {
            values.put(A0, utc.a0()).put(A1, utc.a1()).putTime(WN0T, T0T, utc.reference());
        }
        TimeOffset gps = data.gps();
        if (gps == null) {
            GGTO.forEach(field -> values.put(field, field.decode(modulus(field) - 1)));
        } else {
            values.put(A0G, gps.a0()).put(A1G, gps.a1()).putTime(WN0G, T0G, gps.reference());
        }
        LeapSecondNotice notice = data.leapSeconds();
        int seconds = notice == null ? LeapSeconds.BUILT_IN.at(now) : notice.seconds();
        LeapSecondNotice.Leap leap = notice == null || notice.leap() == null ? pastLeap(seconds, now) : notice.leap();
        return values.put(DT_LS, seconds)
                .put(DT_LSF, leap.seconds())
                .put(WN_LSF, Math.floorMod(leap.week(), modulus(WN_LSF)))
                .put(DN, leap.day());
    }

    private Stretch stretch(int slot, Layout.Mask fields, Function<Page, List<NavRecord>> records) {
        return new Stretch(
                slot,
                GAP_SECONDS,
                (one, other) -> fields.agree(
                        words.apply(one.bits()).bits(),
                        words.apply(other.bits()).bits()),
                records);
    }

    private static boolean isNews(Stretch stretch, Page page, ParseContext context) {
        if (!PageTimes.within(NEAR_SECONDS, page, page)) {
            context.skipped("system data whose time is not known");
            return false;
        }
        return stretch.hear(page, context);
    }

    private static void publish(List<NavRecord> records, String whyNone, ParseContext context) {
        if (records.isEmpty()) {
            context.skipped(whyNone);
        }
        records.forEach(context::publish);
    }

    private List<NavRecord> ionosphere(Page page) {
        Word word = words.apply(page.bits());
        return List.of(
                new Ionosphere(word.get(AI0), word.get(AI1), word.get(AI2), word.getInt(STORM), Origin.of(page)));
    }

    private List<NavRecord> utc(Page page) {
        Word word = words.apply(page.bits());
        GstTime now = PageTimes.latest(page);
        GstTime reference = word.time(WN0T, T0T, now);
        Origin origin = Origin.of(page);
        return reference == null
                ? List.of()
                : List.of(
                        new TimeOffset(TimeOffset.Scale.UTC, reference, word.get(A0), word.get(A1), origin),
                        LeapSecondNotice.ofFields(
                                word.getInt(DT_LS), word.getInt(WN_LSF), word.getInt(DN), word.getInt(DT_LSF), origin));
    }

    /** "Not available" is all ones, which puts t0G beyond the end of the week. */
    private List<NavRecord> ggto(Page page) {
        Word word = words.apply(page.bits());
        GstTime reference = word.time(WN0G, T0G, PageTimes.latest(page));
        return reference == null
                ? List.of()
                : List.of(
                        new TimeOffset(TimeOffset.Scale.GPS, reference, word.get(A0G), word.get(A1G), Origin.of(page)));
    }

    private static LeapSecondNotice.Leap pastLeap(int seconds, GstTime now) {
        return LeapSecondNotice.Leap.known(seconds)
                .orElse(new LeapSecondNotice.Leap(seconds, now.week() - 1, DAYS_PER_WEEK));
    }
}
