package org.galnav.api.format;

import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;

/**
 * What a format sends again and again, and when, so that weak pages can be added up. It is plain data, like a {@link
 * Framing}. It only says where to look: a page that departs from it is decoded as it would be without.
 *
 * @param cycleSeconds after how long the slots begin again; a week holds a whole number of cycles
 * @param slots the pages of a cycle, on all of the format's signals. Each lasts a whole number of seconds
 */
public record Repetition(int cycleSeconds, List<Slot> slots) {
    /** Copies the slots, and refuses a cycle that they do not fit. */
    public Repetition {
        slots = List.copyOf(slots);
        if (cycleSeconds < 1
                || GstTime.SECONDS_PER_WEEK % cycleSeconds != 0
                || slots.stream().anyMatch(slot -> slot.second() < 0 || slot.second() >= cycleSeconds)) {
            throw new IllegalArgumentException("a cycle must divide the week, and hold its slots");
        }
    }

    /**
     * One page of the cycle.
     *
     * @param second the time of week at which it starts, modulo the cycle
     * @param contents what it may hold, at least one
     * @param habits for each field after the repeated bits that seldom changes, its usual values, the most usual first. The CRC is not such a
     *     field. Every slot of a signal lists them in the same order
     */
    public record Slot(int second, List<Content> contents, List<List<Pattern>> habits) {
        /** Copies the lists, and refuses a slot that holds nothing. */
        public Slot {
            contents = List.copyOf(contents);
            habits = habits.stream().map(List::copyOf).toList();
            if (contents.isEmpty() || habits.contains(List.of())) {
                throw new IllegalArgumentException("a slot needs a content, and a habit a value");
            }
        }
    }

    /**
     * A word or a type of page.
     *
     * @param name pages with the same name are added up, also across a satellite's signals
     * @param mark the bits that it is known by, such as its type
     * @param repeatedBits how many bits from the page's start are as in the last such page, apart from the time, until the
     *     data changes; 0 if it is not repeated. They end before the CRC
     * @param seconds how far back a repeat is worth looking for
     * @param timeOfWeek the pieces of the field that holds the page's start in seconds, highest first; 20 bits in all, or
     *     none
     * @param flags repeated bits that may change alone, such as health flags. A page's own symbols must favour their values
     */
    public record Content(
            String name,
            Pattern mark,
            int repeatedBits,
            int seconds,
            List<PageCheck.Range> timeOfWeek,
            List<PageCheck.Range> flags) {
        /** The width of a time of week. */
        public static final int TIME_BITS = 20;

        /** Copies the pieces, and refuses a time of another width, and fields outside the repeated bits. */
        public Content {
            timeOfWeek = List.copyOf(timeOfWeek);
            flags = List.copyOf(flags);
            int width = timeOfWeek.stream().mapToInt(PageCheck.Range::length).sum();
            if ((width != 0 && width != TIME_BITS)
                    || Stream.concat(timeOfWeek.stream(), flags.stream())
                            .anyMatch(piece -> piece.offset() + piece.length() > repeatedBits)) {
                throw new IllegalArgumentException(
                        "a time of week has 20 bits, and it and the flags are repeated bits");
            }
        }
    }

    /**
     * Some bits of a page, with their values. Both are as long as a page.
     *
     * @param places a 1 for each of the bits
     * @param values their values, and 0 elsewhere
     */
    public record Pattern(Bits places, Bits values) {
        /** The pattern that says nothing about a page of so many bits. */
        public static Pattern empty(int pageBits) {
            Bits zeros = Bits.builder(pageBits).build();
            return new Pattern(zeros, zeros);
        }

        /** This pattern with a field of 1 to 64 bits. */
        public Pattern with(int offset, int width, long value) {
            return new Pattern(
                    places.toBuilder().put(offset, width, -1).build(),
                    values.toBuilder().put(offset, width, value).build());
        }

        /** Whether a page has these values. */
        public boolean matches(Bits page) {
            return page.agreeAt(places, values);
        }
    }
}
