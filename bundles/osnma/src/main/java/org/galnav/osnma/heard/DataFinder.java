package org.galnav.osnma.heard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/**
 * Works out which data one tag covers, from times, COPs and IODs alone. It gives one answer for each receiver that has
 * a version of its own, or none, and never looks at the tag's value: so a tag that fails means something.
 */
public final class DataFinder {
    private static final int MAX_COP = 15;

    /** An IODnav returns within a day, with other content; never within this many sub-frames. */
    private static final int REACH = Subframes.PER_HOUR;

    private final Window window;
    private final Inav inav;
    private final Satellite satellite;
    private final Adkd adkd;
    private final long covered;
    private final GstTime deadline;

    /** The sub-frames through which the data is known to have stood. */
    private long from;

    private long to;

    /**
     * @param covered the sub-frame before the tag's
     * @param deadline when the tag's key became public: what was heard later could have been made to fit the tag
     */
    public DataFinder(Window window, Inav inav, Satellite satellite, Adkd adkd, long covered, GstTime deadline) {
        this.window = window;
        this.inav = inav;
        this.satellite = satellite;
        this.adkd = adkd;
        this.covered = covered;
        this.deadline = deadline;
    }

    /** The distinct versions of the data of a tag with this COP; none while a word is missing. */
    public List<Covered> find(int cop) {
        // Word 10 comes in every second sub-frame only.
        from = covered + 1 - (adkd == Adkd.TIMING && covered % 2 == 0 ? Math.max(2, cop) : cop);
        to = covered;
        Covered first = assemble(null);
        if (first == null) {
            followCops();
            first = assemble(null);
        }
        List<Covered> versions = new ArrayList<>(1);
        if (first != null) {
            versions.add(first);
        }
        for (String source : dissenters()) {
            Covered other = assemble(source);
            if (other != null
                    && versions.stream().noneMatch(known -> known.data().equals(other.data()))) {
                versions.add(other);
            }
        }
        return versions;
    }

    /** Each tag's COP names a stretch in which the data stood, and stretches that overlap are one. */
    private void followCops() {
        long last = covered + adkd.keyDelay() + 1;
        for (long at = to + 2; at <= Math.min(to, last) + MAX_COP; at++) {
            if (at - cop(at) <= to) {
                from = Math.min(from, at - cop(at));
                to = at - 1;
            }
        }
        to = Math.min(to, last);
        for (long at = covered + 1; at > from && from > covered - REACH; at--) {
            from = Math.min(from, at - cop(at));
        }
    }

    private int cop(long subframe) {
        Round round = window.round(subframe);
        return round == null ? 0 : round.cop(satellite, adkd);
    }

    private Set<String> dissenters() {
        Set<String> sources = new LinkedHashSet<>();
        for (long at = Math.max(from, covered - 1); at <= covered + 1; at++) {
            List<Subframe> versions = versions(at);
            for (int i = 1; i < versions.size(); i++) {
                sources.add(versions.get(i).source());
            }
        }
        return sources;
    }

    private @Nullable Covered assemble(@Nullable String source) {
        List<Heard> pages = new ArrayList<>();
        List<Integer> missing = new ArrayList<>();
        for (Adkd.Part part : adkd.parts()) {
            // E5b's word 10 is not the one that the tags cover.
            Heard heard = nearest(
                    from,
                    to,
                    source,
                    page -> page.wordType() == part.word() && (part.word() != Inav.GGTO_WORD || page.onE1()));
            if (heard != null) {
                pages.add(part.word() == Inav.STATUS_WORD ? asItBegan(heard, source) : heard);
            } else if (Inav.hasIod(part.word())) {
                missing.add(part.word());
            } else {
                return null;
            }
        }
        return missing.isEmpty() ? joined(pages) : completed(pages, missing, source);
    }

    /** A satellite changes its health flags at once, but tags cover them as they stood when the sub-frame began. */
    private Heard asItBegan(Heard status, @Nullable String source) {
        Predicate<Heard> before =
                page -> page.wordType() == Inav.STATUS_WORD && page.start().isBefore(status.start());
        Heard earlier = nearest(from, to, source, before.and(page -> page.subframe() < status.subframe()));
        if (earlier == null) {
            earlier = in(status.subframe(), source, before.and(this::isInTime));
        }
        return earlier != null
                        && Inav.differInFlagsOnly(
                                earlier.page().bits(), status.page().bits())
                ? earlier
                : status;
    }

    /** Fills in words of the same IODnav from other sub-frames, and then from parity words. */
    private @Nullable Covered completed(List<Heard> pages, List<Integer> missing, @Nullable String source) {
        int iodNav = iodNav(pages.get(0));
        for (int type : missing) {
            Heard heard = iodNav < 0
                    ? null
                    : nearest(
                            covered - REACH,
                            covered + MAX_COP,
                            source,
                            page -> page.wordType() == type && iodNav(page) == iodNav);
            if (heard != null) {
                pages.add(heard);
            }
        }
        pages.sort(Comparator.comparingInt(Heard::wordType));
        if (pages.size() == Inav.STATUS_WORD) {
            return joined(pages);
        }
        Heard status = pages.remove(pages.size() - 1);
        Set<Integer> types = new HashSet<>();
        while (pages.size() < Inav.LAST_WORD_WITH_IOD) {
            Heard parity = nearest(
                    covered - REACH,
                    covered + MAX_COP,
                    source,
                    page -> Inav.isParity(page.wordType())
                            && !types.contains(page.wordType())
                            && belongs(page.subframe(), iodNav, source));
            if (parity == null) {
                return null;
            }
            types.add(parity.wordType());
            pages.add(parity);
        }
        return inav.restore(pages)
                .map(words -> new Covered(
                        adkd.join(with(words, Inav.word(status.page().bits()))), with(pages, status)))
                .orElse(null);
    }

    /** A parity word names its set by two bits only, so its sub-frame must vouch for it. */
    private boolean belongs(long subframe, int iodNav, @Nullable String source) {
        return (subframe >= from && subframe <= to)
                || (iodNav >= 0 && in(subframe, source, page -> iodNav(page) == iodNav) != null);
    }

    private Covered joined(List<Heard> pages) {
        List<Bits> words = new ArrayList<>(pages.size());
        for (Heard heard : pages) {
            words.add(Inav.word(heard.page().bits()));
        }
        return new Covered(adkd.join(words), pages);
    }

    /** The page in time that meets a condition and is nearest to the covered sub-frame. */
    private @Nullable Heard nearest(long first, long last, @Nullable String source, Predicate<Heard> condition) {
        Predicate<Heard> usable = condition.and(this::isInTime);
        Heard heard = in(covered, source, usable);
        for (int step = 1; heard == null && (covered - step >= first || covered + step <= last); step++) {
            heard = covered - step >= first ? in(covered - step, source, usable) : null;
            if (heard == null && covered + step <= last) {
                heard = in(covered + step, source, usable);
            }
        }
        return heard;
    }

    private boolean isInTime(Heard page) {
        return !page.by().isAfter(deadline);
    }

    private @Nullable Heard in(long subframe, @Nullable String source, Predicate<Heard> condition) {
        Subframe chosen = null;
        for (Subframe version : versions(subframe)) {
            if (chosen == null || version.source().equals(source)) {
                chosen = version;
            }
        }
        return chosen == null ? null : chosen.find(condition);
    }

    private List<Subframe> versions(long subframe) {
        Round round = window.round(subframe);
        return round == null ? List.of() : round.versions(satellite);
    }

    private static int iodNav(Heard heard) {
        return Inav.hasIod(heard.wordType()) ? Inav.iodNav(heard.page().bits()) : -1;
    }

    private static <T> List<T> with(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
