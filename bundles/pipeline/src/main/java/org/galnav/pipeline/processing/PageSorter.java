package org.galnav.pipeline.processing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ObjLongConsumer;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Page;
import org.jspecify.annotations.Nullable;

/** Puts recorded pages in order of time, in bounded memory: what does not fit is sorted in runs on disk, and merged. */
public final class PageSorter {
    /** About 25 MB, or two hours of the whole constellation on one signal. */
    private static final int PAGES_IN_MEMORY = 100_000;

    private final int capacity;
    private final List<PlacedPage> pages = new ArrayList<>();
    private @Nullable PageSpill spill;
    private long latestPlace = Long.MIN_VALUE;

    public PageSorter() {
        this(PAGES_IN_MEMORY);
    }

    PageSorter(int capacity) {
        this.capacity = capacity;
    }

    /** A page without a time stays behind the one that came before it. */
    void add(Page page) {
        TimeSpan start = page.start();
        latestPlace = start == null ? latestPlace : start.from().nanos();
        pages.add(new PlacedPage(page, latestPlace));
        if (pages.size() >= capacity) {
            pages.sort(PlacedPage.ORDER);
            spill = spill == null ? new PageSpill() : spill;
            spill.write(pages);
            pages.clear();
        }
    }

    /** Gives all pages with their places in time, ns, and forgets them. */
    void drain(ObjLongConsumer<Page> to) {
        pages.sort(PlacedPage.ORDER);
        try (PageSpill written = spill) {
            List<Iterator<PlacedPage>> runs = new ArrayList<>(written == null ? List.of() : written.runs());
            runs.add(pages.iterator());
            Queue<Head> heads = new PriorityQueue<>(
                    Comparator.comparing(Head::next, PlacedPage.ORDER).thenComparingInt(Head::run));
            for (int run = 0; run < runs.size(); run++) {
                advance(heads, runs, run);
            }
            while (!heads.isEmpty()) {
                Head first = heads.remove();
                to.accept(first.next().page(), first.next().place());
                advance(heads, runs, first.run());
            }
        } finally {
            spill = null;
            pages.clear();
        }
    }

    private static void advance(Queue<Head> heads, List<Iterator<PlacedPage>> runs, int run) {
        if (runs.get(run).hasNext()) {
            heads.add(new Head(runs.get(run).next(), run));
        }
    }

    private record Head(PlacedPage next, int run) {}
}
