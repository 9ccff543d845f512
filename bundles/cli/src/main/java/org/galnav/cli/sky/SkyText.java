package org.galnav.cli.sky;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.galnav.api.GstTime;
import org.galnav.api.orbit.Epochs;
import org.galnav.api.orbit.Sky;
import org.galnav.api.orbit.Usability;
import org.galnav.cli.Terminal;

/** What {@code sky} prints: the sky at the first epoch, the passes, and the range of the DOP. */
final class SkyText {
    private final Sky sky;
    private final Epochs epochs;
    private final List<Sky.Pass> passes;
    private final DoubleSummaryStatistics usable = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics pdop = new DoubleSummaryStatistics();

    SkyText(Sky sky, Epochs epochs, List<Sky.Pass> passes) {
        this.sky = sky;
        this.epochs = epochs;
        this.passes = passes;
    }

    void add(Sky.View view) {
        usable.accept(view.usable());
        if (view.dop() != null) {
            pdop.accept(view.dop().pdop());
        }
    }

    void print(Terminal terminal) throws IOException {
        GstTime start = epochs.span().from();
        terminal.println("Above %.1f degrees at %s GST:", sky.maskDegrees(), start);
        terminal.println("  sat  azimuth  elevation  source");
        for (Sky.Look look : sky.view(start).looks()) {
            terminal.println(
                    "  %s  %7.1f  %9.1f  %s",
                    look.state().satellite(), look.azimuthDegrees(), look.elevationDegrees(), source(look));
        }
        terminal.println(
                "\nPasses until %s GST (brackets: still up where the span or the records end):",
                epochs.span().to());
        terminal.println("  sat   %-19s  azimuth   %-19s  azimuth  highest  source", "rise", "set");
        for (Sky.Pass pass : passes) {
            terminal.println(
                    "  %s  %s %7.1f  %s %7.1f  %7.1f  %s",
                    pass.satellite(),
                    time(pass.first(), pass.rises()),
                    pass.first().azimuthDegrees(),
                    time(pass.last(), pass.sets()),
                    pass.last().azimuthDegrees(),
                    pass.peak().elevationDegrees(),
                    source(pass.peak()));
        }
        terminal.println(
                "\nUsable satellites: %.0f to %.0f, mean %.1f", usable.getMin(), usable.getMax(), usable.getAverage());
        if (pdop.getCount() > 0) {
            terminal.println("PDOP: %.2f to %.2f, mean %.2f", pdop.getMin(), pdop.getMax(), pdop.getAverage());
        }
        if (pdop.getCount() < usable.getCount()) {
            terminal.println(
                    "No DOP at %d of %d epochs: it needs four usable satellites",
                    usable.getCount() - pdop.getCount(), usable.getCount());
        }
    }

    private static String time(Sky.Look look, boolean crossing) {
        GstTime time = look.state().time().roundedToSecond();
        return crossing ? " " + time + " " : "(" + time + ")";
    }

    private static String source(Sky.Look look) {
        return look.state().source() + (look.state().usability() == Usability.UNHEALTHY ? ", unhealthy" : "");
    }
}
