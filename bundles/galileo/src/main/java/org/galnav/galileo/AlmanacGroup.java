package org.galnav.galileo;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.format.Broadcast;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.Almanac;

/** Three almanacs that are sent together, and so share an issue of data and a reference time. */
public final class AlmanacGroup {
    /** The groups that make up the constellation. */
    public static final int COUNT = Satellite.MAX_SVID / 3;

    private AlmanacGroup() {}

    /** The values of the group of SVIDs {@code 3 * number + 1} to {@code 3 * number + 3}, at the newest one's time. */
    public static ValueMap encode(Broadcast data, int number, GstTime now) {
        List<AlmanacSlot> slots = AlmanacSlot.ALL;
        int firstSvid = slots.size() * Math.floorMod(number, COUNT) + 1;
        Optional<Almanac> newest = IntStream.range(0, slots.size())
                .mapToObj(i -> data.almanacs().get(new Satellite(firstSvid + i)))
                .filter(Objects::nonNull)
                .max(Comparator.comparing(almanac -> almanac.orbit().toe()));
        GstTime t0a =
                referenceTime(newest.map(almanac -> almanac.orbit().toe()).orElse(GstTime.ofWeek(now.week(), 0)), now);
        long steps = Fields.T0A.encode(t0a.secondsOfWeek());
        int iodA = newest.map(Almanac::iodA)
                .orElse(OptionalInt.empty())
                .orElse((int) steps % Fields.modulus(Fields.IOD_A));
        ValueMap values = new ValueMap().put(Fields.IOD_A, iodA).putTime(Fields.WN_A, Fields.T0A, t0a);
        for (int i = 0; i < slots.size(); i++) {
            values.putAll(slots.get(i).encode(data.almanacs().get(new Satellite(firstSvid + i)), t0a));
        }
        return values;
    }

    /** The word that another goes on from, if this source or another has kept it in a slot. */
    public static Optional<Word> before(
            int slot, Function<Bits, Word> words, Page page, double withinSeconds, ParseContext context) {
        Word word = words.apply(page.bits());
        Page own = context.recall(slot);
        if (own != null) {
            Word earlier = words.apply(own.bits());
            if (continues(earlier, own, word, page, withinSeconds)) {
                return Optional.of(earlier);
            }
        }
        return context.recallElsewhere(slot).stream()
                .filter(other -> continues(words.apply(other.bits()), other, word, page, withinSeconds))
                .findFirst()
                .map(other -> words.apply(other.bits()));
    }

    /** Whether a word goes on with the almanacs of the one before it. Neither names them all, so time must tell. */
    public static boolean continues(Word earlier, Page earlierPage, Word word, Page page, double withinSeconds) {
        return earlier.getInt(Fields.IOD_A) == word.getInt(Fields.IOD_A)
                && PageTimes.within(withinSeconds, earlierPage, page)
                && Objects.requireNonNull(earlierPage.start()).from().isBefore(PageTimes.latest(page));
    }

    /** A time that WNa and t0a can hold: on their grid, and in a week that two bits tell from the present one. */
    private static GstTime referenceTime(GstTime wanted, GstTime now) {
        int week = now.nearestWeek(wanted.week(), Fields.modulus(Fields.WN_A));
        double step = Fields.T0A.decode(1);
        return week == wanted.week()
                ? GstTime.ofWeek(week, Math.floor(wanted.secondsOfWeek() / step) * step)
                : GstTime.ofWeek(now.week(), 0);
    }
}
