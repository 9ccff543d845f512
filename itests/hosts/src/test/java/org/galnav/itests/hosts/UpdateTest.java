package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.live.LiveListener;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.ChannelSummary;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.testing.logs.Log;
import org.galnav.testing.logs.Nominal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

@Tag("exam")
class UpdateTest {
    private static final int UPDATES = 200;
    private static final String SWAPPED =
            "org\\.galnav\\.(format\\..*|input\\..*|archive|coding\\.vector|decoder|has|monitor|osnma|rinex|rtcm|yuma)";
    private static final Nominal CHANNEL = new Nominal(new Satellite(19), Signal.E1B, "2026-01-01T12:00", 900);

    @Test
    void twoHundredUpdatesOfAFormatLoseNothingAndLeaveNothing() throws Exception {
        Outcome undisturbed = stream(List.of());

        Outcome disturbed = stream(List.of("org.galnav.format.inav"));

        assertThat(undisturbed.records())
                .filteredOn(Ephemeris.class::isInstance)
                .hasSizeGreaterThan(Log.LONG.sets());
        assertThat(disturbed.pages()).isEqualTo(undisturbed.pages());
        assertThat(disturbed.records()).containsExactlyInAnyOrderElementsOf(undisturbed.records());
    }

    @Test
    void norDoUpdatesOfInputsAndKernels() throws Exception {
        Outcome undisturbed = stream(List.of());

        Outcome disturbed =
                stream(List.of("org.galnav.input.sbf", "org.galnav.input.symbols", "org.galnav.coding.vector"));

        assertThat(disturbed.pages()).isEqualTo(undisturbed.pages());
        assertThat(disturbed.records()).containsExactlyInAnyOrderElementsOf(undisturbed.records());
    }

    @Test
    void aSourceThatHasFallenSilentKeepsNoOldBundleAlive() throws Exception {
        byte[] symbols = CHANNEL.symbols();
        try (Exam exam = new Exam()) {
            exam.push("log", Log.LONG.bytes());
            exam.push("symbols", symbols);
            Await.until(() ->
                    assertThat(exam.pages(ChannelSummary.PageCounts::valid)).isGreaterThan(Log.LONG.pages()));

            OldLoaders old = new OldLoaders();
            for (Bundle bundle : exam.context.getBundles()) {
                if (bundle.getSymbolicName().matches(SWAPPED)) {
                    old.update(bundle);
                }
            }

            old.awaitCollected(exam);
        }
    }

    /** Sends a log and a symbol stream over TCP in small parts, and after each part updates the next of some bundles. */
    private static Outcome stream(List<String> updated) throws Exception {
        byte[] log = Log.LONG.bytes();
        byte[] symbols = CHANNEL.symbols();
        long sent = Log.LONG.pages() + CHANNEL.pages().size();
        Map<String, List<Bits>> pages = new ConcurrentHashMap<>();
        OldLoaders old = new OldLoaders();
        try (Exam exam = new Exam();
                Receiver logPort = new Receiver();
                Receiver symbolPort = new Receiver()) {
            exam.register(LiveListener.class, collector(pages), Map.of(LiveListener.QUEUE, 100_000));
            exam.configure("org.galnav.source", "log", Map.of("tcp", logPort.address()));
            exam.configure(
                    "org.galnav.source", "symbols", Map.of("tcp", symbolPort.address(), "signal", "e1b", "prn", "E19"));
            for (int part = 0; part < UPDATES; part++) {
                logPort.sendPart(log, part, UPDATES);
                symbolPort.sendPart(symbols, part, UPDATES);
                if (!updated.isEmpty()) {
                    old.update(exam.bundle(updated.get(part % updated.size())));
                }
            }
            Await.until(() -> assertThat(
                            pages.values().stream().mapToLong(List::size).sum())
                    .isEqualTo(sent));
            assertThat(exam.pages(ChannelSummary.PageCounts::dropped)).isZero();
            old.awaitCollected(exam);

            // A listener has a page before it is parsed, so the records are complete only when the run ends.
            exam.bundle("org.galnav.pipeline").stop();
            Outcome outcome = new Outcome(pages, records(exam));
            exam.bundle("org.galnav.live").stop();
            assertThat(logPort.clientHasLeft() && symbolPort.clientHasLeft()).isTrue();
            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("galnav"));
            return outcome;
        }
    }

    /** Both sources send the same leap seconds, and either may be first, so those are compared without their origin. */
    private static List<Object> records(Exam exam) {
        return exam.stored(NavRecord.class).stream()
                // What processors say of an old log depends on the host's clock.
                .filter(record -> record.origin().format().equals("inav"))
                .map(record -> record instanceof LeapSecondNotice ? record.key() : record)
                .toList();
    }

    private static LiveListener collector(Map<String, List<Bits>> pages) {
        return new LiveListener() {
            @Override
            public void page(Page page) {
                if (page.valid()) {
                    pages.computeIfAbsent(
                                    page.channel().source() + page.channel().id(),
                                    channel -> Collections.synchronizedList(new ArrayList<>()))
                            .add(page.bits());
                }
            }
        };
    }

    private record Outcome(Map<String, List<Bits>> pages, List<Object> records) {}
}
