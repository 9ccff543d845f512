package org.galnav.cli.authenticate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationSummary;
import org.jspecify.annotations.Nullable;

/**
 * The document of {@code authenticate --json}.
 *
 * @param freshnessShown never, since a recording has no clock of its own
 */
record OutcomeJson(
        long tagsVerified,
        long tagsFailed,
        OptionalDouble firstFixS,
        boolean freshnessShown,
        List<String> merkleRoots,
        @Nullable String obstacle,
        List<AuthenticationStatus> statuses,
        List<DataSet> dataSets,
        List<AuthenticationFailure> failures) {

    static OutcomeJson of(Outcome outcome) {
        AuthenticationSummary summary = outcome.summary();
        return new OutcomeJson(
                summary.tagsVerified(),
                summary.tagsFailed(),
                summary.firstFixSeconds(),
                false,
                summary.merkleRoots(),
                summary.obstacle(),
                outcome.statuses(),
                outcome.data().stream()
                        .map(set -> new DataSet(
                                set.satellite(),
                                set.adkd(),
                                set.iodNav(),
                                set.tags(),
                                set.origin().time(),
                                set.sent(),
                                set.data()))
                        .toList(),
                outcome.failures());
    }

    record DataSet(
            Satellite satellite,
            int adkd,
            OptionalInt iodNav,
            int tags,
            @Nullable GstTime time,
            TimeSpan sent,
            Bits data) {}
}
