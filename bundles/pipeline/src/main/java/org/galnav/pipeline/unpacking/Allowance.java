package org.galnav.pipeline.unpacking;

import org.jspecify.annotations.Nullable;

/** Stops a small file that would keep unpacking for hours. One layer of gzip or zip, at 1032 to 1, never meets it. */
final class Allowance {
    private static final int MAX_MEMBERS = 10_000;
    private static final long FREE_BYTES = 256 << 20;
    private static final int MAX_RATIO = 2000;

    /** Every layer that is open meets a limit in turn, and the user is told once. */
    private @Nullable Fault spent;

    private long stored;
    private long unpacked;
    private int members;

    long stored() {
        return stored;
    }

    void addStored(int bytes) {
        stored += bytes;
    }

    void addUnpacked(int bytes) throws Fault {
        unpacked += bytes;
        if (unpacked > FREE_BYTES + MAX_RATIO * stored) {
            throw spend("it unpacks to over " + MAX_RATIO + " times its size, which no real data does");
        }
    }

    void addMember() throws Fault {
        if (++members > MAX_MEMBERS) {
            throw spend("it holds more than the limit of " + MAX_MEMBERS + " files");
        }
    }

    private Fault spend(String message) {
        spent = spent == null ? new Fault(message) : spent;
        return spent;
    }
}
