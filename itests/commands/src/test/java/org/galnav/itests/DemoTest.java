package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galnav.testing.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @TempDir
    Path temporary;

    @Test
    void theDemoWritesEverythingAndItsReportShowsIt() throws IOException, InterruptedException {
        Path folder = temporary.resolve("my démo");

        Galnav.Result result = Galnav.succeed("demo", "-o", folder);

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).contains("is simulated", "16 ephemeris sets", " 0 differing", "Then try");
        assertThat(folder.resolve("demo.rnx")).content().contains("END OF HEADER", "\nE17 2026 01 01 12 10 00");
        assertThat(Files.readAllLines(folder.resolve("demo.alm")))
                .filteredOn(line -> line.startsWith("ID:"))
                .hasSize(24);
        assertThat(Galnav.rows(Files.readString(folder.resolve("positions.csv"))))
                .hasSizeGreaterThanOrEqualTo(4 * 12);
        assertThat(folder.resolve("report.html")).content().contains("\"kind\":\"flip\"", "\"kind\":\"slip\"");

        Browser page = Browser.open(folder.resolve("report.html"));

        assertThat(page.console()).isEmpty();
        assertThat(page.drawn())
                .containsOnlyKeys("timeline", "tracks", "distances", "correlation")
                .containsEntry("correlation", 8 * 500)
                .containsEntry("distances", 2 * 4)
                .allSatisfy((chart, items) -> assertThat(items).isPositive());
        assertThat(page.dom()).contains("simulated.nav", "healthy", "Apache ECharts");
    }

    @Test
    void aFileInTheFoldersPlaceIsRefused() throws IOException {
        Galnav.Result result = Galnav.run("demo", "-o", Files.createFile(temporary.resolve("file")));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("name a folder");
    }
}
