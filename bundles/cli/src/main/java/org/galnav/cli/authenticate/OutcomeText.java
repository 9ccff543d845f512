package org.galnav.cli.authenticate;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galnav.api.Satellite;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.authentication.AuthenticationStatus;
import org.galnav.api.authentication.AuthenticationSummary;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.cli.Terminal;

/** The summary of {@code authenticate}. */
record OutcomeText(Outcome outcome, Terminal terminal) {
    private static final String ROW = "%-9s  %-19s  %-19s  %6s  %6s  %7s  %s";
    private static final int IODS_SHOWN = 8;

    void print(boolean builtInKeys) throws IOException {
        AuthenticationSummary summary = outcome.summary();
        for (String root : summary.merkleRoots()) {
            terminal.println("Merkle root %s (%s)", root, builtInKeys ? "built in" : "from --keys");
        }
        for (AuthenticationStatus status : outcome.statuses()) {
            terminal.println("%s  %s: %s", time(status), status.describe(), status.cause());
        }
        if (summary.obstacle() == null) {
            printSatellites();
        }
        printFailures();
        long others = outcome.failures().stream()
                .filter(failure -> failure.kind() != AuthenticationFailure.Kind.TAG)
                .count();
        terminal.println(
                "%d tags verified, %d failed%s",
                summary.tagsVerified(), summary.tagsFailed(), others == 0 ? "" : "; other checks failed: " + others);
        if (summary.firstFixSeconds().isPresent()) {
            terminal.println(
                    "first authenticated fix after %.0f s",
                    summary.firstFixSeconds().getAsDouble());
        } else if (summary.obstacle() == null) {
            terminal.println("no authenticated fix, which takes the ephemerides of four satellites");
        }
        if (summary.obstacle() == null) {
            terminal.println("The proved bits are Galileo's if they were recorded as they were sent.");
            terminal.println("A recording has no clock of its own, so their freshness is not shown.");
        }
    }

    private void printSatellites() throws IOException {
        Map<Satellite, List<AuthenticatedData>> proved =
                outcome.data().stream().collect(Collectors.groupingBy(AuthenticatedData::satellite));
        Map<Satellite, List<Ephemeris>> unproved =
                outcome.unproved().stream().collect(Collectors.groupingBy(Ephemeris::satellite));
        SortedSet<Satellite> satellites = new TreeSet<>(proved.keySet());
        satellites.addAll(unproved.keySet());
        terminal.println("");
        terminal.println(
                ROW, "satellite", "first proof (GST)", "newest set proved", "ADKD 0", "ADKD 4", "ADKD 12", "IODnav");
        for (Satellite satellite : satellites) {
            List<AuthenticatedData> data = proved.getOrDefault(satellite, List.of());
            List<String> times = data.stream().map(OutcomeText::time).sorted().toList();
            String open =
                    iods(unproved.getOrDefault(satellite, List.of()).stream().mapToInt(Ephemeris::iodNav));
            String iods = iods(
                    data.stream().flatMapToInt(set -> set.iodNav().stream()).distinct());
            terminal.println(
                    ROW,
                    satellite,
                    times.isEmpty() ? "-" : times.get(0),
                    times.isEmpty() ? "-" : times.get(times.size() - 1),
                    tags(data, 0),
                    tags(data, 4),
                    tags(data, 12),
                    (iods + (open.isEmpty() ? "" : " (not proved: " + open + ")")).strip());
        }
        terminal.println("");
    }

    private void printFailures() throws IOException {
        for (AuthenticationFailure failure : outcome.failures()) {
            terminal.println(
                    "FAILED %s  %s%s",
                    time(failure), failure.satellite() == null ? "" : failure.satellite() + ": ", failure.detail());
            terminal.println("  data %s", failure.data());
            terminal.println("  in   %s", Terminal.printable(failure.source()));
        }
    }

    private static int tags(List<AuthenticatedData> data, int adkd) {
        return data.stream()
                .filter(set -> set.adkd() == adkd)
                .mapToInt(AuthenticatedData::tags)
                .sum();
    }

    private static String iods(IntStream values) {
        List<String> iods = values.mapToObj(String::valueOf).toList();
        return iods.size() <= IODS_SHOWN
                ? String.join(" ", iods)
                : String.join(" ", iods.subList(0, IODS_SHOWN)) + " and " + (iods.size() - IODS_SHOWN) + " more";
    }

    private static String time(NavRecord record) {
        return String.valueOf(record.origin().time());
    }
}
