package org.galnav.orbit.sp3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.orbit.Records.NOON;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.galnav.api.orbit.Antennas;
import org.galnav.api.orbit.SatelliteState;
import org.galnav.orbit.Earth;
import org.galnav.orbit.OrekitOrbits;
import org.galnav.orbit.Records;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class AntennasTest {
    private static final String HEADER =
            line("     1.4            M", "ANTEX VERSION / SYST") + line("", "END OF HEADER");

    private final List<String> problems = new ArrayList<>();
    private final SatelliteState inav = new OrekitOrbits().state(Records.inav(NOON), NOON);

    @Test
    void theOffsetIsThatOfTheMessagesPairWithZDownAndXTowardsTheSun() throws IOException {
        Antennas antennas =
                read(HEADER + antenna("BLOCK OF TOMORROW", "G11", 2019) + antenna("GALILEO-2", "E11", 2019));

        Vector3D down = Earth.vector(inav.position()).normalize().negate();
        Vector3D offset = Earth.vector(antennas.offset(inav).orElseThrow());
        assertThat(offset.dotProduct(down)).isCloseTo(0.7 + 0.1 * 1.422, within(1e-3));
        // At noon on 25 June the Sun stands over 23.4° north and 0.7° east.
        Vector3D sun = new Vector3D(Math.toRadians(0.7), Math.toRadians(23.4));
        Vector3D sunward = sun.subtract(sun.dotProduct(down), down).normalize();
        assertThat(offset.subtract(offset.dotProduct(down), down).distance(sunward.scalarMultiply(0.12)))
                .isLessThan(2e-3);
        assertThat(Earth.vector(antennas.offset(new OrekitOrbits().state(Records.fnav(NOON), NOON))
                                .orElseThrow())
                        .dotProduct(down))
                .isCloseTo(0.7 + 0.2 * 1.2606, within(1e-3));
        assertThat(antennas.model()).isEqualTo("TEST_1");
        assertThat(problems).isEmpty();
    }

    @Test
    void aDamagedOrLaterAntennaGivesNoOffset() throws IOException {
        String good = antenna("GALILEO-2", "E11", 2019);
        Antennas antennas = read(
                HEADER + good.replace("600.00", "6x0.00") + antenna("GALILEO-2", "E11", 2021) + good.substring(0, 500));

        assertThat(antennas.offset(inav)).isEmpty();
        assertThat(problems)
                .containsExactly(
                        "a.atx: line 4: this antenna is left out: it is damaged",
                        "a.atx: line 44: this antenna is left out: it has no end");
        assertThatThrownBy(() -> read("#dP2023")).hasMessageContaining("a.atx: not an ANTEX file");
        assertThatThrownBy(() -> read(HEADER)).hasMessageContaining("no antenna of a Galileo satellite");
    }

    private Antennas read(String text) throws IOException {
        return new OrekitSp3Files()
                .antennas(
                        "a.atx",
                        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                        problem -> problems.add(problem.toString()));
    }

    private static String antenna(String type, String satellite, int since) {
        return line("", "START OF ANTENNA")
                + line(
                        String.format("%-20s%-20s%s201      2014-050A", type, satellite, satellite.charAt(0)),
                        "TYPE / SERIAL NO")
                + line("     0.0", "DAZI")
                + line("     0.0  10.0  10.0", "ZEN1 / ZEN2 / DZEN")
                + line("     3", "# OF FREQUENCIES")
                + line("  " + since + "     1     1     0     0    0.0000000", "VALID FROM")
                + line("TEST_1", "SINEX CODE")
                + frequency("E01", 700)
                + frequency("E07", 600)
                + frequency("E05", 500)
                + line("", "END OF ANTENNA");
    }

    private static String frequency(String name, int up) {
        return line("   " + name, "START OF FREQUENCY")
                + line("    120.00      0.00    " + up + ".00", "NORTH / EAST / UP")
                + "   NOAZI    0.00    0.00\n"
                + line("   " + name, "END OF FREQUENCY");
    }

    private static String line(String content, String label) {
        return String.format("%-60s%s\n", content, label);
    }
}
