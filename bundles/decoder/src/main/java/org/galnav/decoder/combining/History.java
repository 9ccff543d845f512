package org.galnav.decoder.combining;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.jspecify.annotations.Nullable;

/** The latest pages of one channel, and the clock that they set. Valid pages are only filed, until they are asked for. */
final class History {
    private final Framing framing;
    private final Heard[] pages;
    private int latest = -1;
    private Clock clock;
    private long count;

    /** How many of the pages the clock has had. */
    private long clocked;

    private long lastIndex;
    private long counted;

    History(Framing framing, Schedule schedule) {
        this.framing = framing;
        this.pages = new Heard[schedule.memoryPages()];
        this.clock = new Clock(schedule);
    }

    /** Files the page that starts at a symbol. */
    Heard add(long index) {
        long gone = index - lastIndex;
        long later = gone == framing.pageSymbols() ? 1 : Math.round(gone / (double) framing.pageSymbols());
        counted += later * clock.schedule().pageSeconds();
        lastIndex = index;
        Heard page = new Heard(clock, counted);
        latest = (latest + 1) % pages.length;
        pages[latest] = page;
        count++;
        return page;
    }

    /** Notes that the next page need not follow straight after the last. */
    void mayHaveGap() {
        if (count > 0) {
            updateClock();
            clock = clock.next();
        }
    }

    /** Gives the clock the pages that it has not had, from the last that tells the time. */
    void updateClock() {
        int fresh = (int) Math.min(count - clocked, size());
        int age = 0;
        while (age < fresh && !clock.setBy(get(age))) {
            age++;
        }
        while (age > 0) {
            clock.add(get(--age));
        }
        clocked = count;
    }

    int size() {
        return (int) Math.min(count, pages.length);
    }

    /** The page so many before the latest. */
    Heard get(int age) {
        return pages[age <= latest ? latest - age : latest - age + pages.length];
    }

    /** The last page before the latest that holds a word, if it is valid. */
    @Nullable
    Bits lastIfValid(Word word) {
        for (int age = 1; age < size() && get(0).counted - get(age).counted <= word.content.seconds(); age++) {
            Word other = get(age).word();
            if (other != null && word.repeats(other)) {
                return get(age).bits;
            }
        }
        return null;
    }

    /** The latest page, and then the nearest first, the others that hold its word: here, and on other signals. */
    List<Heard> repeats(Word word, List<History> otherSignals) {
        Heard own = get(0);
        NavigableMap<Long, Heard> byDistance = new TreeMap<>();
        // Nothing is needed from beyond a valid page.
        collect(word, page -> own.counted - page.counted, page -> page.bits != null, byDistance);
        for (History other : otherSignals) {
            other.updateClock();
            if (own.clock.doubt() < 1) {
                other.collect(
                        word,
                        page -> page.clock.doubt() < 1 ? Math.abs(own.second() - page.second()) : -1,
                        page -> false,
                        byDistance);
            }
        }
        return List.copyOf(byDistance.values());
    }

    /** A second page of the same instant is left out: it is a copy, with the same noise. */
    private void collect(
            Word word, ToLongFunction<Heard> distance, Predicate<Heard> last, Map<Long, Heard> byDistance) {
        for (int age = 0; age < size(); age++) {
            Heard page = get(age);
            Word other = page.word();
            if (other != null && word.repeats(other) && page.timeDoubt(word) < 1) {
                long seconds = distance.applyAsLong(page);
                if (seconds >= 0 && seconds <= word.content.seconds()) {
                    byDistance.putIfAbsent(seconds, page);
                }
                if (last.test(page)) {
                    return;
                }
            }
        }
    }
}
