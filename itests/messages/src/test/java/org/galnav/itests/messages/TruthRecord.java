package org.galnav.itests.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Orbit;

/** A Galileo record of another program's RINEX file, read by column here so that our own reader plays no part. */
record TruthRecord(Satellite satellite, GstTime toc, List<Double> numbers) {
    private static final int IOD_NAV = 3;
    private static final int TOE = 11;
    private static final int SOURCES = 20;

    static List<TruthRecord> read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<TruthRecord> records = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).matches("E\\d\\d \\d{4} .*")) {
                LocalDateTime toc = LocalDateTime.parse(
                        lines.get(i).substring(4, 23), DateTimeFormatter.ofPattern("uuuu MM dd HH mm ss"));
                List<Double> numbers = new ArrayList<>();
                for (int cell = 1; cell < 28; cell++) {
                    String line = String.format("%-80s", lines.get(i + cell / 4));
                    String text = line.substring(4 + 19 * (cell % 4), 23 + 19 * (cell % 4));
                    numbers.add(text.isBlank() ? 0 : Double.parseDouble(text.replace('D', 'E')));
                }
                records.add(new TruthRecord(
                        Satellite.parse(lines.get(i).substring(0, 3)), GstTime.ofCalendar(toc), numbers));
            }
        }
        return records;
    }

    Ephemeris.Message message() {
        return (numbers.get(SOURCES).intValue() & 2) == 0 ? Ephemeris.Message.INAV : Ephemeris.Message.FNAV;
    }

    int iodNav() {
        return numbers.get(IOD_NAV).intValue();
    }

    boolean isSameSetAs(Ephemeris set) {
        return set.satellite().equals(satellite)
                && set.message() == message()
                && set.iodNav() == iodNav()
                && set.orbit().toe().secondsOfWeek() == numbers.get(TOE);
    }

    /** Every field but the data sources and the transmission time, which follow each program's own rule. */
    void assertReproducedBy(Ephemeris set) {
        Orbit.Elements e = set.orbit().elements();
        Orbit.Rates r = set.orbit().rates();
        Orbit.Harmonics h = set.orbit().harmonics();
        Ephemeris.Status s = set.status();
        double[][] lines = {
            {set.clock().af0(), set.clock().af1(), set.clock().af2()},
            {set.iodNav(), h.crs(), r.deltaN(), e.m0()},
            {h.cuc(), e.eccentricity(), h.cus(), e.sqrtA()},
            {set.orbit().toe().secondsOfWeek(), h.cic(), e.omega0(), h.cis()},
            {e.i0(), h.crc(), e.omega(), r.omegaDot()},
            {r.iDot(), numbers.get(SOURCES), set.orbit().toe().gpsWeek(), 0},
            {
                s.sisa().metres().orElse(-1),
                s.health().bits(),
                s.bgdE5a().orElseThrow(),
                s.bgdE5b().orElse(0)
            }
        };
        double[] ours = Stream.of(lines).flatMapToDouble(Arrays::stream).toArray();
        assertThat(set.clock().toc()).isEqualTo(toc);
        for (int i = 0; i < ours.length; i++) {
            assertThat(ours[i])
                    .as("%s %s, number %d", satellite, toc, i)
                    .isCloseTo(numbers.get(i), within(1e-10 * Math.abs(ours[i])));
        }
    }
}
