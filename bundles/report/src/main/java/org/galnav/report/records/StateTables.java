package org.galnav.report.records;

import java.util.Collection;
import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.orbit.OrbitSource;
import org.galnav.api.orbit.RecordChoice;
import org.galnav.api.orbit.Usability;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.state.NavigationState;
import org.galnav.api.state.SignalState;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.jspecify.annotations.Nullable;

/** The tables of what is in force. */
public final class StateTables {
    private static final List<Signal> SIGNALS = List.of(Signal.E1B, Signal.E5A, Signal.E5B);
    private static final List<String> TITLES = List.of("E1-B", "E5a", "E5b");

    private final NavigationState state;

    public StateTables(Collection<? extends NavRecord> records) {
        state = NavigationState.of(records);
    }

    /** Adds the conflicts, if there are any, and the health at the end of the data. */
    public void addTo(HtmlPage page) {
        if (!state.conflicts().isEmpty()) {
            page.section(
                    "Conflicts",
                    "Sets that claim the same place. Authentication or more receivers settle which is used.",
                    new Table<Conflict>(state.conflicts())
                            .column("satellite", Conflict::satellite)
                            .column(
                                    "toe",
                                    conflict -> conflict.one().set().orbit().toe())
                            .column("IODnav", conflict -> conflict.one().set().iodNav())
                            .column("apart, m", "%.2f", Conflict::metres)
                            .column(
                                    "receivers",
                                    conflict -> conflict.one().receivers() + " against "
                                            + conflict.other().receivers())
                            .column("outcome", this::outcome));
        }
        state.end().ifPresent(end -> addHealth(page, end));
    }

    private void addHealth(HtmlPage page, GstTime end) {
        List<Satellite> heard = state.satellites().stream()
                .filter(satellite -> SIGNALS.stream()
                        .anyMatch(
                                signal -> !state.signal(satellite, signal, end).equals(SignalState.UNKNOWN)))
                .toList();
        if (heard.isEmpty()) {
            return;
        }
        Table<Satellite> table = new Table<Satellite>(heard).column("satellite", satellite -> satellite);
        for (Signal signal : SIGNALS) {
            table.column(TITLES.get(SIGNALS.indexOf(signal)), satellite -> badge(state.signal(satellite, signal, end)));
        }
        table.column(
                "set in force",
                satellite -> state.record(satellite, RecordChoice.EPHEMERIS, end)
                        .map(StateTables::set)
                        .orElse(null));
        page.section("Health in force", "At " + end + ", where the data ends.", table);
    }

    private static Object set(OrbitRecord record) {
        String name = record instanceof Ephemeris set
                ? "IODnav " + set.iodNav()
                : OrbitSource.of(record).toString();
        return Usability.of(record) == Usability.UNHEALTHY ? new Table.Badge(name + ", not to be used", false) : name;
    }

    private static @Nullable Object badge(SignalState signal) {
        return signal.equals(SignalState.UNKNOWN)
                ? null
                : new Table.Badge(signal.toString().replace('_', ' '), !signal.warning());
    }

    private Object outcome(Conflict conflict) {
        if (!conflict.beyondSisa()) {
            return "within SISA";
        }
        boolean settled = state.trusted(conflict.one().set())
                || state.trusted(conflict.other().set());
        return new Table.Badge(settled ? "settled" : "not settled: the satellite is not healthy", settled);
    }
}
