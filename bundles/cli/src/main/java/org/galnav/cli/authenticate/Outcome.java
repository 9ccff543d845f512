package org.galnav.cli.authenticate;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationSummary;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.RecordSet;
import org.galnav.cli.Decoded;

/** What OSNMA made of a command's files. */
record Outcome(AuthenticationSummary summary, RecordSet records) {

    static Outcome of(Decoded decoded) {
        RecordSet records = RecordSet.of(decoded.records());
        List<AuthenticationSummary> summaries = records.list(AuthenticationSummary.class);
        if (summaries.isEmpty()) {
            throw new GalnavException("the processor 'osnma' did not finish its work");
        }
        return new Outcome(summaries.get(0), records);
    }

    void requireAnything() {
        if (summary.obstacle() != null) {
            throw new NoResultException("nothing is authenticated: " + summary.obstacle());
        }
    }

    /** By satellite, then in the order in which they were sent. */
    List<AuthenticatedData> data() {
        return records.list(AuthenticatedData.class).stream()
                .sorted(Comparator.comparing(AuthenticatedData::satellite)
                        .thenComparing(set -> set.sent().from())
                        .thenComparingInt(AuthenticatedData::adkd))
                .toList();
    }

    List<AuthenticationStatus> statuses() {
        return records.list(AuthenticationStatus.class);
    }

    List<AuthenticationFailure> failures() {
        return records.list(AuthenticationFailure.class);
    }

    /** The number of distinct ephemerides, of any message. */
    long sets() {
        return Stream.concat(records.list(Ephemeris.class).stream(), proved())
                .map(Ephemeris::identity)
                .distinct()
                .count();
    }

    long provedSets() {
        return proved().map(Ephemeris::identity).distinct().count();
    }

    /** The I/NAV ephemerides that were received and that no tag has proved. */
    List<Ephemeris> unproved() {
        Set<Object> listed = proved().map(Ephemeris::identity).collect(Collectors.toCollection(HashSet::new));
        return records.list(Ephemeris.class).stream()
                .filter(set -> set.message() == Ephemeris.Message.INAV && listed.add(set.identity()))
                .toList();
    }

    private Stream<Ephemeris> proved() {
        return records.list(Authentication.class).stream()
                .map(Authentication::record)
                .filter(Ephemeris.class::isInstance)
                .map(Ephemeris.class::cast);
    }
}
