package org.galnav.report.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Satellite;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Combined;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Health;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.OrbitRecord;
import org.galnav.api.record.SignalHealth;
import org.galnav.api.record.Sisa;
import org.galnav.report.html.Html;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.jspecify.annotations.Nullable;

/** The tables of ephemerides and almanacs. */
public final class RecordTables {
    private static final double MICRO = 1e6;
    private static final double NANO = 1e9;

    private final List<Ephemeris> ephemerides;
    private final List<Almanac> almanacs;
    private final Set<Object> combined = new HashSet<>();

    public RecordTables(Collection<? extends NavRecord> records) {
        for (NavRecord record : records) {
            if (record instanceof Combined flag) {
                combined.add(flag.key());
            }
        }
        ephemerides = sorted(records, Ephemeris.class);
        almanacs = sorted(records, Almanac.class);
    }

    /** The records of a type, by satellite and then by reference time. */
    static <T extends OrbitRecord> List<T> sorted(Collection<? extends NavRecord> records, Class<T> type) {
        return records.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .sorted(Comparator.<T, Satellite>comparing(OrbitRecord::satellite)
                        .thenComparing(record -> record.orbit().toe()))
                .toList();
    }

    public void addEphemerides(HtmlPage page) {
        addEphemerides(page, "", ephemerides);
    }

    public void addNewestEphemerides(HtmlPage page) {
        addEphemerides(
                page,
                "The newest of each satellite and message.",
                newest(ephemerides, set -> List.of(set.satellite(), set.message())));
    }

    private void addEphemerides(HtmlPage page, String note, List<Ephemeris> sets) {
        if (sets.isEmpty()) {
            page.section("Ephemerides", "There is no complete ephemeris.");
            return;
        }
        Table<Ephemeris> table = new Table<Ephemeris>(sets)
                .column("satellite", Ephemeris::satellite)
                .column("message", set -> set.message() == Ephemeris.Message.INAV ? "I/NAV" : "F/NAV")
                .column("IODnav", Ephemeris::iodNav)
                .column("toe", set -> set.orbit().toe())
                .column("health", set -> health(set.health()))
                .column("SISA, m", set -> accuracy(set.status().sisa()));
        addOrbitColumns(table)
                .column("BGD E5a, ns", set -> nanoseconds(set.status().bgdE5a()));
        if (!combined.isEmpty()) {
            table.column("combined", set -> combined.contains(new Combined(set).key()) ? "yes" : "no");
        }
        page.section("Ephemerides", note, table);
    }

    public void addAlmanacs(HtmlPage page) {
        if (!almanacs.isEmpty()) {
            Table<Almanac> table = new Table<Almanac>(newest(almanacs, Almanac::satellite))
                    .column("satellite", Almanac::satellite)
                    .column(
                            "IODa",
                            almanac ->
                                    almanac.iodA().isPresent() ? almanac.iodA().getAsInt() : null)
                    .column("t0a", almanac -> almanac.orbit().toe())
                    .column("health", almanac -> health(almanac.health()));
            addOrbitColumns(table)
                    .column(
                            "Ω0, °",
                            "%.3f",
                            almanac -> Math.toDegrees(elements(almanac).omega0()))
                    .column(
                            "M0, °",
                            "%.3f",
                            almanac -> Math.toDegrees(elements(almanac).m0()));
            page.section("Almanacs", "The newest of each satellite.", table);
        }
    }

    private static <T extends OrbitRecord> Table<T> addOrbitColumns(Table<T> table) {
        return table.column("√A, √m", "%.4f", record -> elements(record).sqrtA())
                .column("e", "%.7f", record -> elements(record).eccentricity())
                .column(
                        "i, °",
                        "%.4f",
                        record -> Math.toDegrees(elements(record).i0()))
                .column("af0, µs", "%.4f", record -> record.clock().af0() * MICRO);
    }

    private static Orbit.Elements elements(OrbitRecord record) {
        return record.orbit().elements();
    }

    private static <T> List<T> newest(List<T> sorted, Function<T, Object> key) {
        Map<Object, T> newest = new LinkedHashMap<>();
        sorted.forEach(record -> newest.put(key.apply(record), record));
        return List.copyOf(newest.values());
    }

    private static Object accuracy(Sisa sisa) {
        return sisa.metres().isPresent()
                ? Html.format("%.2f", sisa.metres().getAsDouble())
                : new Table.Badge("none", false);
    }

    private static @Nullable String nanoseconds(OptionalDouble seconds) {
        return seconds.isPresent() ? Html.format("%.2f", seconds.getAsDouble() * NANO) : null;
    }

    private static Object health(Health health) {
        if (!health.known()) {
            return "unknown";
        }
        String faults = Stream.of(
                        faults("E1-B", health.e1b()), faults("E5a", health.e5a()), faults("E5b", health.e5b()))
                .flatMap(List::stream)
                .collect(Collectors.joining(", "));
        return new Table.Badge(health.healthy() ? "healthy" : faults, health.healthy());
    }

    private static List<String> faults(String signal, SignalHealth health) {
        List<String> faults = new ArrayList<>();
        if (health.hs() != 0) {
            faults.add(signal + " "
                    + health.status().name().toLowerCase(Locale.ROOT).replace('_', ' '));
        }
        if (health.dvs() != 0) {
            faults.add(signal + " without guarantee");
        }
        return faults;
    }
}
