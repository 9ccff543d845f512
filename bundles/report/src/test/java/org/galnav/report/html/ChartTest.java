package org.galnav.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.galnav.api.export.AtomicFile;
import org.galnav.testing.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartTest {
    @Test
    void markupInAChartsDataStaysData(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("page.html");
        Map<String, List<Double>> data = Map.of("</script><img src=x>\"'", List.of(1.0), "<!--<script>", List.of(2.0));
        AtomicFile.write(file, new HtmlPage("", "").section("", "", new Chart("distances", data, 200))::write);

        Browser page = Browser.open(file);

        assertThat(page.console()).isEmpty();
        assertThat(page.drawn()).containsEntry("distances", 4);
        assertThat(page.dom()).doesNotContain("<img");
    }
}
