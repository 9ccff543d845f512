package org.galnav.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.galnav.api.page.Page;

/** What became of the page in each slot of a channel. As the pages grow in number, neighbouring slots share a bin. */
final class PageBins {
    private static final int MAX_BINS = 1024;

    private NavigableMap<Long, Counts> bins = new TreeMap<>();
    private int shift;
    private long firstSlot = Long.MAX_VALUE;
    private long lastSlot = Long.MIN_VALUE;

    void add(long slot, Page page) {
        firstSlot = Math.min(firstSlot, slot);
        lastSlot = Math.max(lastSlot, slot);
        bins.merge(slot >> shift, Counts.of(page), Counts::plus);
        shrinkTo(MAX_BINS);
    }

    /** Doubles the width of the bins until there are no more than {@code limit}, which is at least 2. */
    void shrinkTo(int limit) {
        while (bins.size() > limit) {
            NavigableMap<Long, Counts> wider = new TreeMap<>();
            bins.forEach((bin, counts) -> wider.merge(bin >> 1, counts, Counts::plus));
            bins = wider;
            shift++;
        }
    }

    /**
     * Every slot from the first page to the last, in runs: the first slot, the end, and the valid, rescued, combined,
     * failed and missing pages. Neighbours with one and the same outcome are joined.
     */
    List<List<Long>> runs() {
        List<Run> runs = new ArrayList<>();
        long next = firstSlot;
        for (Map.Entry<Long, Counts> bin : bins.entrySet()) {
            long from = Math.max(firstSlot, bin.getKey() << shift);
            long to = Math.min(lastSlot + 1, (bin.getKey() + 1) << shift);
            if (from > next) {
                runs.add(new Run(next, from, new Counts(0, 0, 0, 0)));
            }
            Run run = new Run(from, to, bin.getValue());
            if (!runs.isEmpty() && runs.get(runs.size() - 1).join(run).uniform()) {
                run = runs.remove(runs.size() - 1).join(run);
            }
            runs.add(run);
            next = to;
        }
        return runs.stream().map(Run::numbers).toList();
    }

    /** Unlike in a summary, each page counts once: not as valid if rescued, nor as rescued if combined. */
    private record Counts(long valid, long rescued, long combined, long failed) {
        static Counts of(Page page) {
            if (!page.valid()) {
                return new Counts(0, 0, 0, 1);
            }
            if (page.combined()) {
                return new Counts(0, 0, 1, 0);
            }
            return page.rescued() ? new Counts(0, 1, 0, 0) : new Counts(1, 0, 0, 0);
        }

        Counts plus(Counts other) {
            return new Counts(
                    valid + other.valid, rescued + other.rescued, combined + other.combined, failed + other.failed);
        }
    }

    /** The slots from {@code from} up to but not including {@code to}. */
    private record Run(long from, long to, Counts pages) {
        long missing() {
            return Math.max(0, to - from - pages.valid - pages.rescued - pages.combined - pages.failed);
        }

        Run join(Run next) {
            return new Run(from, next.to, pages.plus(next.pages));
        }

        boolean uniform() {
            return numbers().stream().skip(2).filter(count -> count > 0).count() == 1;
        }

        List<Long> numbers() {
            return List.of(from, to, pages.valid, pages.rescued, pages.combined, pages.failed, missing());
        }
    }
}
