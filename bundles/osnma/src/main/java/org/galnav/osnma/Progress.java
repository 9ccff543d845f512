package org.galnav.osnma;

import java.time.LocalDateTime;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationSummary;
import org.galnav.osnma.check.Checks;
import org.galnav.osnma.check.Findings;
import org.galnav.osnma.check.Findings.Count;
import org.galnav.osnma.check.Findings.Moment;
import org.galnav.osnma.check.ServiceStatus;
import org.galnav.osnma.trust.KeyRing;

/** Says how a run stands, and why nothing is authenticated if that is so. */
record Progress(Findings findings, ServiceStatus status, KeyRing ring, Checks checks) {
    /** For so long a proof or a failure shows in the status, s. */
    private static final double RECENT = 600;

    /** When the satellites changed to today's format. */
    private static final GstTime TEST_PHASE_ENDS = GstTime.ofCalendar(LocalDateTime.of(2023, 8, 3, 12, 0));

    AuthenticationSummary summary() {
        GstTime fix = findings.time(Moment.FIRST_FIX);
        GstTime first = findings.time(Moment.FIRST_PAGE);
        return new AuthenticationSummary(
                findings.total(Count.TAGS_VERIFIED),
                findings.total(Count.TAGS_FAILED),
                fix == null || first == null ? OptionalDouble.empty() : OptionalDouble.of(fix.secondsSince(first)),
                ring.treesInUse().stream().map(Bits::toHex).toList(),
                any(Count.DATA_SETS) ? null : obstacle(),
                Findings.origin(null, findings.time(Moment.LAST_PAGE)));
    }

    String describe() {
        if (!any(Count.DATA_SETS) || ring.isEmptied()) {
            return "nothing is authenticated: " + obstacle();
        }
        return status.current().describe() + "; "
                + checks.ledger().satellitesProvedSince(findings.now().plusSeconds(-RECENT))
                + " satellites authenticated in the last 10 minutes; " + findings.total(Count.TAGS_VERIFIED)
                + " tags verified, " + findings.total(Count.TAGS_FAILED) + " failed";
    }

    boolean troubled() {
        GstTime failure = findings.time(Moment.LAST_FAILURE);
        return (failure != null && Math.abs(findings.now().secondsSince(failure)) < RECENT)
                || status.current().service() == AuthenticationStatus.Service.DO_NOT_USE
                || ring.isEmptied();
    }

    private String obstacle() {
        if (ring.isAlerted() && !ring.hasChain()) {
            return "Galileo has sent an OSNMA alert, which ends all trust in its keys; get new ones from the Service Centre";
        }
        if (ring.isEmptied() || status.current().service() == AuthenticationStatus.Service.DO_NOT_USE) {
            return "Galileo has revoked the chain, or says that OSNMA must not be used";
        }
        if (!any(Count.OSNMA_PAGES)) {
            return withoutOsnma();
        }
        if (!ring.hasChain()) {
            return withoutRootKey();
        }
        if (any(Count.TAGS_TOO_LATE)) {
            return "the tags may have come after their keys were public, given the clock and the bound on its error";
        }
        if (any(Count.TAGS_FAILED) || any(Count.OTHER_FAILURES)) {
            return "checks have failed";
        }
        return tooShort("a satellite's data, then its tag and then that tag's key, which take 45 to 90 s");
    }

    private String withoutOsnma() {
        if (any(Count.OLD_FORMAT_PAGES)) {
            return testPhase();
        }
        if (any(Count.UNTIMELY_PAGES)) {
            return "the pages' times do not agree with the host's clock";
        }
        if (any(Count.PAGES)) {
            return "no page has OSNMA bits; only E1-B carries them, and not on all satellites";
        }
        return any(Count.UNPLACED_PAGES)
                ? "the I/NAV pages are too few to tell their time or their satellite"
                : "there are no I/NAV pages; OSNMA needs those of E1-B, which RINEX and decoded ephemerides lack";
    }

    private String withoutRootKey() {
        if (!any(Count.ROOT_KEYS_REFUSED)) {
            return tooShort("a whole root key, which takes 1 to 9 minutes");
        }
        if (findings.now().isBefore(TEST_PHASE_ENDS) && !any(Count.OTHER_FAILURES)) {
            return testPhase() + "; a test vector needs its own keys";
        }
        String ids = checks.missingKeys().stream().map(String::valueOf).collect(Collectors.joining(", "));
        return "no root key is signed with a trusted public key"
                + (ids.isEmpty() ? "" : " (they name key " + ids + ")")
                + "; give the Service Centre's newest keys, or a test vector's own";
    }

    private static String testPhase() {
        return "the data is from before 2023-08-03, when OSNMA had the format of its test phase";
    }

    private String tooShort(String needed) {
        GstTime first = Objects.requireNonNullElse(findings.time(Moment.FIRST_PAGE), findings.now());
        return "the data is too short: its " + Math.round(findings.now().secondsSince(first)) + " s lack " + needed;
    }

    private boolean any(Count what) {
        return findings.total(what) > 0;
    }
}
