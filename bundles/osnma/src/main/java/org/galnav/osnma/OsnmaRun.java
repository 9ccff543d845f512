package org.galnav.osnma;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.osnma.check.Arrivals;
import org.galnav.osnma.check.Checks;
import org.galnav.osnma.check.Findings;
import org.galnav.osnma.check.Findings.Count;
import org.galnav.osnma.check.Findings.Moment;
import org.galnav.osnma.check.ServiceStatus;
import org.galnav.osnma.heard.Heard;
import org.galnav.osnma.heard.Inav;

/** OSNMA's work on one run: lets in the pages that can be evidence, and hands the run on when the bundle is swapped. */
final class OsnmaRun implements Processing {
    /** The official vectors have today's format from this day on, a week before the satellites did. */
    private static final GstTime FORMAT_BEGINS = GstTime.ofCalendar(LocalDateTime.of(2023, 7, 27, 0, 0));

    private final ProcessorContext context;
    private final boolean recorded;
    private final Findings findings;
    private final KeptKeys keys;
    private final Arrivals arrivals;
    private final Inav inav;
    private final Checks checks;
    private final Progress progress;

    /** The window's pages while no bundle has the run, each as the list of its {@link Heard}'s components. */
    private final List<List<Object>> handedOn;

    OsnmaRun(ProcessorContext context, Settings settings) {
        this.context = context;
        this.recorded = settings.recorded();
        this.findings = new Findings(context);
        this.keys = new KeptKeys(context, settings);
        this.arrivals = new Arrivals(
                context, findings, settings.clockError(), keys.ring().latestPast());
        ServiceStatus status = new ServiceStatus(context, findings);
        this.inav = new Inav(() -> context.format(Inav.FORMAT));
        this.checks = new Checks(context, inav, keys.ring(), status, findings);
        this.progress = new Progress(findings, status, keys.ring(), checks);
        this.handedOn = context.memory("pages", ArrayList::new);
        findings.advanceTo(Objects.requireNonNullElse(findings.time(Moment.LAST_PAGE), findings.now()));
        checks.resume(handedOn.stream().map(OsnmaRun::heard));
        handedOn.clear();
        context.status(progress.describe(), progress.troubled());
    }

    @Override
    public void page(Page page) {
        if (!page.valid() || !page.format().equals(Inav.FORMAT)) {
            return;
        }
        Satellite satellite = page.channel().satellite();
        GstTime start = page.time().map(GstTime::roundedToSecond).orElse(null);
        if (satellite == null || start == null) {
            findings.count(Count.UNPLACED_PAGES);
            return;
        }
        note(start);
        // Dummy and alert pages may have anything in the place of OSNMA.
        if (page.header().kind() == PageHeader.Kind.DUMMY || page.header().kind() == PageHeader.Kind.ALERT) {
            return;
        }
        Heard heard = arrivals.hear(
                page, satellite, start, recorded ? null : context.arrival().orElse(null));
        if (heard != null && heard.isOnItsSignal()) {
            take(heard);
        }
    }

    @Override
    public void tick(Instant now) {
        inav.followFormat();
        Set<String> outOfStep = arrivals.outOfStep(now);
        String warning = outOfStep.isEmpty()
                ? ""
                : "out of step with the host's clock, possibly a replay: " + String.join(", ", outOfStep) + "; ";
        context.status(
                warning + progress.describe() + (recorded ? "; freshness is not shown" : ""),
                progress.troubled() || !outOfStep.isEmpty());
    }

    @Override
    public void suspend() {
        keys.remember();
        checks.pages()
                .forEachOrdered(heard -> handedOn.add(
                        List.of(heard.page(), heard.satellite(), heard.start(), heard.by(), heard.clocked())));
    }

    @Override
    public void finish() {
        keys.save();
        context.status(progress.describe(), progress.troubled());
        context.publish(progress.summary());
    }

    private void note(GstTime start) {
        GstTime first = findings.time(Moment.FIRST_PAGE);
        if (first == null || start.isBefore(first)) {
            findings.note(Moment.FIRST_PAGE, start);
        }
        findings.count(Count.PAGES);
        findings.advanceTo(start.plusSeconds(Heard.SECONDS));
        findings.note(Moment.LAST_PAGE, findings.now());
    }

    private void take(Heard heard) {
        boolean oldFormat = heard.start().isBefore(FORMAT_BEGINS);
        if (heard.osnma() != 0) {
            findings.count(oldFormat ? Count.OLD_FORMAT_PAGES : Count.OSNMA_PAGES);
        }
        if (!oldFormat && checks.add(heard) && context.live()) {
            keys.save();
        }
    }

    private static Heard heard(List<Object> parts) {
        return new Heard(
                (Page) parts.get(0), (Satellite) parts.get(1), (GstTime) parts.get(2), (GstTime) parts.get(3), (Boolean)
                        parts.get(4));
    }
}
