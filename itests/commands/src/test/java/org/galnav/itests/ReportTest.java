package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galnav.testing.Browser;
import org.galnav.testing.SharedData;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void markupInAFileNameOrAFieldShowsAsText() throws IOException, InterruptedException {
        // The name of the folder and that of the file make up the end tag between them.
        Path file = Files.createDirectory(folder.resolve("<!--<script>\"'<")).resolve("script><img src=x>.nav");
        Path sent = folder.resolve("sent.nav");
        Galnav.succeed("transmit", "--signal=e1b", "--sat=E11", "--duration=60", "-o", sent);
        Files.writeString(file, Files.readString(sent) + "$@Symb, </script><i>, 53, INAV, 4, f\n");
        Path report = folder.resolve("report.html");
        Galnav.succeed("decode", file, "--report", report);

        Browser page = Browser.open(report);

        assertThat(page.console()).isEmpty();
        assertThat(page.drawn()).containsKeys("timeline", "correlation");
        assertThat(page.dom())
                .contains("&lt;!--&lt;script&gt;\"'&lt;/script&gt;&lt;img src=x&gt;.nav", "&lt;/script&gt;&lt;i&gt;")
                .doesNotContain("<img", "<i>");
    }

    @Test
    void aDayOfEphemeridesIsListedWholeWithItsUnhealthySatellites() throws IOException {
        Path source = SharedData.path("rinex/ESBC00DNK_2020177_EN.rnx");
        Path report = folder.resolve("report.html");

        Galnav.succeed("decode", source, "--report", report);

        long records = Files.readAllLines(source).stream()
                .filter(line -> line.matches("E[0-9]{2} 2020.*"))
                .count();
        assertThat(Files.size(report)).isLessThan(2_000_000);
        assertThat(Files.readAllLines(report))
                .filteredOn(line -> line.matches("<tr><td>E[0-9]{2}<td>[IF]/NAV.*"))
                .hasSize((int) records)
                .allMatch(row -> row.contains("in test") == row.matches("<tr><td>E1[48].*"));
    }

    @Test
    void aReportNeverReplacesItsInput() throws IOException {
        Path file = Files.copy(Log.SHORT.path(), folder.resolve("log.ubx"));

        assertThat(Galnav.run("decode", file, "--report", file).err()).contains("is also an input");
    }
}
