package org.galnav.has;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.format.cnav.page.ErasureCode;
import org.galnav.format.cnav.page.HasPage;

/** Sorts pages from all satellites and sources by the message that they belong to. Every page here has a time. */
final class Pool {
    /** A quarter of an hour. Gatherings end by number and not by age, so that a source which lags ends no other's. */
    private static final int MAX_GATHERINGS = 108;

    private final ErasureCode code;
    private final Outlet outlet;
    private final Interpreter interpreter;

    /** By a gathering's first page, its pages that no checked message explains. */
    private final Map<Page, List<Page>> loose;

    /** By a gathering's first page, the message that it stands by. */
    private final Map<Page, HasMessage> restored;

    private final Deque<Gathering> newestFirst = new ArrayDeque<>();

    Pool(ErasureCode code, Outlet outlet) {
        this.code = code;
        this.outlet = outlet;
        interpreter = new Interpreter(outlet);
        loose = outlet.memory("loose pages", LinkedHashMap::new);
        restored = outlet.memory("restored messages", HashMap::new);
        List.copyOf(loose.keySet()).forEach(this::open);
    }

    void add(Page page) {
        PageHeader.Kind kind = page.header().kind();
        if (kind == PageHeader.Kind.FAILED || kind == PageHeader.Kind.DUMMY) {
            return;
        }
        HasPage part = HasPage.of(page.bits());
        if (part.status() == HasPage.Status.DO_NOT_USE) {
            drain();
            outlet.stop(page);
        } else if (kind == PageHeader.Kind.DATA && part.status() != HasPage.Status.RESERVED && part.informative()) {
            gatheringOf(page, part).add(page, part);
        }
    }

    void tick() {
        newestFirst.descendingIterator().forEachRemaining(Gathering::tick);
    }

    /** Hands on all that can be, and forgets the rest. */
    void drain() {
        while (!newestFirst.isEmpty()) {
            closeOldest();
        }
        interpreter.drain();
    }

    private Gathering gatheringOf(Page page, HasPage part) {
        for (Gathering gathering : newestFirst) {
            if (gathering.takes(page, part)) {
                return gathering;
            }
        }
        if (newestFirst.size() == MAX_GATHERINGS) {
            closeOldest();
        }
        return open(page);
    }

    private Gathering open(Page first) {
        List<Page> pages = loose.computeIfAbsent(first, page -> new ArrayList<>());
        newestFirst.addFirst(new Gathering(first, pages, restored, code, interpreter));
        return newestFirst.getFirst();
    }

    private void closeOldest() {
        Gathering oldest = newestFirst.removeLast();
        oldest.close();
        loose.remove(oldest.first());
        restored.remove(oldest.first());
    }
}
