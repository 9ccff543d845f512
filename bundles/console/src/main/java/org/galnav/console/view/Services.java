package org.galnav.console.view;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.correction.HasOffer;
import org.galnav.api.record.Authentication;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;

/** What OSNMA and HAS say of each satellite at a moment. */
final class Services {
    private static final int FAILURE_SECONDS = 600;

    /** No correction is valid for longer, s. */
    private static final int HOUR = 3600;

    private final Moment moment;
    private final Set<Object> provedSets = new HashSet<>();
    private final Set<Satellite> provedLately = new HashSet<>();
    private final Set<Satellite> failed = new HashSet<>();
    private final CorrectionHistory corrections;

    Services(Moment moment) {
        this.moment = moment;
        for (Authentication proof : moment.all(Authentication.class)) {
            if (proof.record() instanceof Ephemeris set) {
                provedSets.add(set.identity());
                if (within(proof, HOUR)) {
                    provedLately.add(set.satellite());
                }
            }
        }
        moment.all(AuthenticationFailure.class).stream()
                .filter(failure -> within(failure, FAILURE_SECONDS))
                .flatMap(failure -> Stream.ofNullable(failure.satellite()))
                .forEach(failed::add);
        corrections = new CorrectionHistory(moment.all(NavRecord.class).stream()
                .filter(record -> !(record instanceof HasMessage) || within(record, HOUR))
                .toList());
    }

    @Nullable
    String osnmaStatus() {
        List<AuthenticationStatus> changes = moment.all(AuthenticationStatus.class);
        return changes.isEmpty() ? null : changes.get(changes.size() - 1).describe();
    }

    @Nullable
    String osnma(Satellite satellite, Optional<Ephemeris> set) {
        if (failed.contains(satellite)) {
            return "failed";
        }
        if (set.map(Ephemeris::identity).filter(provedSets::contains).isPresent()) {
            return "authenticated";
        }
        return provedLately.contains(satellite) ? "pending" : null;
    }

    @Nullable
    String has(Satellite satellite) {
        if (corrections.messages().isEmpty()) {
            return null;
        }
        return corrections.at(CorrectedSatellite.of(satellite), moment.now) instanceof HasOffer.Lack lack
                ? lack.name().toLowerCase(Locale.ROOT)
                : "available";
    }

    private boolean within(NavRecord record, int seconds) {
        GstTime time = record.origin().time();
        return time != null && moment.age(time) <= seconds;
    }
}
