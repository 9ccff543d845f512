package org.galnav.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Framing;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.report.html.HtmlPage;
import org.galnav.report.html.Table;
import org.junit.jupiter.api.Test;

class PageSizeTest {
    @Test
    void aDayOfFlickeringChannelsTakesAFewMegabytes() throws IOException {
        Framing framing = LaneTest.FRAMING;
        Random random = new Random(1);
        List<Lane> lanes = new ArrayList<>();
        for (int number = 0; number < 108; number++) {
            Channel channel = Channel.unidentified("file", "" + number);
            Lane lane = new Lane(channel);
            for (int second = 0; second < 86_400; second += 10 * (1 + random.nextInt(4))) {
                PageHeader header = random.nextBoolean() ? PageHeader.FAILED : PageHeader.of(PageHeader.Kind.DATA, 1);
                lane.page(
                        new Page(
                                channel,
                                "fnav",
                                framing.sync(),
                                header,
                                TimeSpan.at(GstTime.ofWeek(1300, second)),
                                null),
                        framing);
            }
            lanes.add(lane);
        }
        HtmlPage page = new HtmlPage("", "");
        StringWriter html = new StringWriter();

        new LaneViews(lanes, false).addTimelines(page);
        page.write(html);

        assertThat(html.toString().length()).isBetween(1_300_000, 2_500_000);
    }

    @Test
    void aTableSaysWhenItLeavesRowsOut() throws IOException {
        StringWriter html = new StringWriter();

        new Table<Integer>(IntStream.range(0, 12_345).boxed().toList())
                .column("number", number -> number)
                .write(html);

        assertThat(html.toString())
                .contains("<td>9999\n", "The first 10,000 of 12,345 rows")
                .doesNotContain("<td>10000");
    }
}
