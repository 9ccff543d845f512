package org.galnav.simulator.sets;

import java.util.Optional;
import java.util.SplittableRandom;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.Repetition;
import org.galnav.api.format.Repetition.Content;
import org.galnav.api.format.Repetition.Pattern;
import org.galnav.coding.Crc;

/**
 * Fills in what the encoder leaves blank. Spare bits get their usual values, and the bits that a format neither repeats
 * nor expects, which in I/NAV are the OSNMA field, get random ones.
 */
final class OrbitalPages {
    private final Framing framing;
    private final Repetition repetition;
    private final Crc crc;
    private final SplittableRandom random;
    private final int repeatedBits;

    OrbitalPages(MessageFormat format, SplittableRandom random) {
        this.framing = format.framing();
        this.repetition = format.repetition().orElseThrow();
        this.crc = new Crc(framing.check());
        this.random = random;
        this.repeatedBits = repetition.slots().stream()
                .flatMap(slot -> slot.contents().stream())
                .mapToInt(Content::repeatedBits)
                .max()
                .orElse(0);
    }

    Bits asInOrbit(Bits page, GstTime start) {
        Bits.Builder bits = page.toBuilder();
        for (Repetition.Slot slot : repetition.slots()) {
            if (slot.second() == (int) start.secondsOfWeek() % repetition.cycleSeconds()) {
                for (int bit = repeatedBits; bit < framing.check().offset(); bit++) {
                    bits.put(bit, 1, random.nextInt(2));
                }
                slot.habits().forEach(values -> put(values.get(0), bits));
                usualForm(page, slot).ifPresent(content -> put(content.mark(), bits));
            }
        }
        return crc.sealed(bits.build());
    }

    private static Optional<Content> usualForm(Bits page, Repetition.Slot slot) {
        return slot.contents().stream()
                .filter(sent -> sent.mark().matches(page))
                .flatMap(sent ->
                        slot.contents().stream().filter(form -> form.name().equals(sent.name())))
                .findFirst();
    }

    private static void put(Pattern pattern, Bits.Builder bits) {
        for (int bit = 0; bit < pattern.places().length(); bit++) {
            if (pattern.places().get(bit)) {
                bits.put(bit, 1, pattern.values().unsigned(bit, 1));
            }
        }
    }
}
