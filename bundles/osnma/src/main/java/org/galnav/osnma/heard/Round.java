package org.galnav.osnma.heard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.galnav.api.Satellite;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.message.NmaHeader;
import org.jspecify.annotations.Nullable;

/** One sub-frame of all satellites. */
public final class Round {
    /** Receivers that disagree about one satellite, beyond which more are not listened to. */
    private static final int MAX_VERSIONS = 8;

    private final long number;
    private final Map<Satellite, List<Subframe>> bySatellite = new HashMap<>();
    private final List<Subframe> all = new ArrayList<>();

    /** By SVID, the greatest COP that a tag of this round gives for its ephemeris; then the same for its time offsets. */
    private final byte[] cops = new byte[2 * (Satellite.MAX_SVID + 1)];

    private int osnmaPages;
    private @Nullable NmaHeader header;

    Round(long number) {
        this.number = number;
    }

    public long number() {
        return number;
    }

    public List<Subframe> subframes() {
        return all;
    }

    /** A satellite's sub-frame, then its rivals. */
    public List<Subframe> versions(Satellite satellite) {
        return bySatellite.getOrDefault(satellite, List.of());
    }

    /** A bit for each page that has OSNMA from any satellite. */
    public int osnmaPages() {
        return osnmaPages;
    }

    /** The header that most satellites sent; null if none was heard. */
    public @Nullable NmaHeader header() {
        if (header == null && (osnmaPages & 1) != 0) {
            header = new NmaHeader(commonest(0, subframe -> subframe.hkroot(0)));
        }
        return header;
    }

    /** The MACK bits that most satellites sent in a page, which makes sense for the key's. */
    public int commonMack(int page) {
        return commonest(page, subframe -> subframe.mackOf(page));
    }

    /** Whether the last page has only padding in MACK. Then zeros are a byte of HKROOT, and not a gap as elsewhere. */
    boolean endsInPadding() {
        int last = Subframe.PAGES - 1;
        return (osnmaPages >> last & 1) != 0 && commonMack(last) == 0;
    }

    /** Notes a tag's word that a satellite's data had stood for so many sub-frames before this one. Whether it is news. */
    public boolean noteCop(Satellite satellite, Adkd adkd, int cop) {
        boolean longer = cop > cop(satellite, adkd);
        if (longer) {
            cops[copIndex(satellite, adkd)] = (byte) cop;
        }
        return longer;
    }

    int cop(Satellite satellite, Adkd adkd) {
        return cops[copIndex(satellite, adkd)];
    }

    /** Whether the page is news. */
    boolean add(Heard heard) {
        List<Subframe> versions = bySatellite.computeIfAbsent(heard.satellite(), any -> new ArrayList<>(1));
        Subframe first = versions.isEmpty() ? begin(versions, new Subframe(heard, null)) : versions.get(0);
        Heard held = first.at(heard.second());
        if (held != null && (Inav.agree(held.page().bits(), heard.page().bits()) || !addRival(versions, heard))) {
            return false;
        }
        first.add(heard);
        if (heard.osnma() != 0) {
            osnmaPages |= 1 << heard.number();
            header = heard.number() == 0 ? null : header;
        }
        return true;
    }

    private boolean addRival(List<Subframe> versions, Heard heard) {
        for (Subframe version : versions) {
            if (version.isRival() && version.source().equals(heard.source())) {
                return version.add(heard);
            }
        }
        return versions.size() < MAX_VERSIONS
                && begin(versions, new Subframe(heard, versions.get(0))).add(heard);
    }

    private Subframe begin(List<Subframe> versions, Subframe subframe) {
        versions.add(subframe);
        all.add(subframe);
        return subframe;
    }

    private int commonest(int page, ToIntFunction<Subframe> value) {
        Votes votes = new Votes(all.size());
        for (Subframe subframe : all) {
            if ((subframe.osnmaPages() >> page & 1) != 0) {
                votes.add(value.applyAsInt(subframe));
            }
        }
        return votes.winner();
    }

    private static int copIndex(Satellite satellite, Adkd adkd) {
        return 2 * satellite.svid() + (adkd == Adkd.TIMING ? 1 : 0);
    }
}
