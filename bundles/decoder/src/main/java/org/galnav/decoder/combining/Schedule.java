package org.galnav.decoder.combining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.Repetition;
import org.galnav.api.format.Repetition.Content;
import org.galnav.api.format.Repetition.Pattern;
import org.galnav.decoder.reading.PageRules;
import org.galnav.decoder.reading.PageTrellis;
import org.jspecify.annotations.Nullable;

/** A {@link Repetition}, prepared for its framing. It is immutable, so channels share it. */
public final class Schedule {
    /** What may be sent at one second of the cycle. */
    record Slot(List<Word> words, List<List<Known>> habits) {}

    private final Repetition repetition;
    private final PageTrellis trellis;
    private final int pageSeconds;
    private final List<Word> words;
    private final @Nullable Slot[] slots;

    /** Refuses a repetition that does not fit the framing. */
    public Schedule(Framing framing, Repetition repetition) {
        check(framing, repetition);
        this.repetition = repetition;
        trellis = new PageTrellis(framing);
        pageSeconds = framing.pageSymbols() / framing.symbolsPerSecond();
        slots = new Slot[repetition.cycleSeconds()];
        Map<Content, Word> byContent = new LinkedHashMap<>();
        Map<Pattern, Known> byPattern = new HashMap<>();
        Function<Content, Word> word =
                content -> byContent.computeIfAbsent(content, first -> new Word(byContent.size(), first, trellis));
        Function<Pattern, Known> known =
                pattern -> byPattern.computeIfAbsent(pattern, first -> new Known(trellis, first));
        for (Repetition.Slot slot : repetition.slots()) {
            slots[slot.second()] = new Slot(
                    slot.contents().stream().map(word).toList(),
                    slot.habits().stream()
                            .map(values -> values.stream().map(known).toList())
                            .toList());
        }
        words = List.copyOf(byContent.values());
    }

    private static void check(Framing framing, Repetition repetition) {
        PageCheck crc = framing.check();
        if (repetition.slots().isEmpty()
                || framing.pageSymbols() % framing.symbolsPerSecond() != 0
                || crc.width() < PageRules.LONG_CRC_BITS) {
            throw new IllegalArgumentException(
                    "combining needs slots, pages of whole seconds and a CRC of 24 bits or more");
        }
        for (Repetition.Slot slot : repetition.slots()) {
            Stream<Pattern> patterns = Stream.concat(
                    slot.contents().stream().map(Content::mark),
                    slot.habits().stream().flatMap(List::stream));
            if (slot.contents().stream().anyMatch(content -> content.repeatedBits() > crc.offset())
                    || patterns.map(Pattern::places)
                            .anyMatch(places -> places.length() != framing.pageBits()
                                    || places.unsigned(crc.offset(), crc.width()) != 0)) {
                throw new IllegalArgumentException("a repetition must fit the page, and leave its CRC to be received");
            }
        }
    }

    public Repetition repetition() {
        return repetition;
    }

    PageTrellis trellis() {
        return trellis;
    }

    int pageSeconds() {
        return pageSeconds;
    }

    int cycleSeconds() {
        return slots.length;
    }

    List<Word> words() {
        return words;
    }

    /** The slot that starts at a time, if one does. */
    @Nullable
    Slot slot(long second) {
        return slots[Math.floorMod(second, slots.length)];
    }

    /** The word that a valid page bears the mark of. */
    @Nullable
    Word wordIn(Bits page) {
        for (Word word : words) {
            if (word.content.mark().matches(page)) {
                return word;
            }
        }
        return null;
    }

    /** Whether a word is usually the same in the next cycle. */
    boolean comesAgain(Word word) {
        return word.bits() > 0 && word.content.seconds() >= cycleSeconds();
    }

    /** How many pages go by in the longest time that a repeat is looked for. */
    int memoryPages() {
        return words.stream().mapToInt(word -> word.content.seconds()).max().orElse(0) / pageSeconds + 1;
    }
}
