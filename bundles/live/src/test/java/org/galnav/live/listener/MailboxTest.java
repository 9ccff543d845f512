package org.galnav.live.listener;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.live.LiveListener;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.pipeline.Problem;
import org.junit.jupiter.api.Test;

class MailboxTest {
    private static final Page PAGE =
            new Page(Channel.unidentified("test", "1"), "test", Bits.ofHex("00"), PageHeader.FAILED, null, null);
    private static final Problem PROBLEM = new Problem("test", "here", "rare");

    @Test
    void aStuckListenerLosesPagesButNotRarerEventsAndEachLossIsCounted() throws InterruptedException {
        CountDownLatch entered = new CountDownLatch(1);
        Semaphore gate = new Semaphore(0);
        List<Problem> problems = new CopyOnWriteArrayList<>();
        Mailbox mailbox = new Mailbox(
                new LiveListener() {
                    @Override
                    public void page(Page page) {
                        entered.countDown();
                        gate.acquireUninterruptibly();
                    }

                    @Override
                    public void problem(Problem problem) {
                        problems.add(problem);
                    }
                },
                10,
                warning -> {});
        mailbox.postPage(PAGE);
        entered.await();

        IntStream.range(0, 100).forEach(i -> mailbox.postPage(PAGE));
        mailbox.post(listener -> listener.problem(PROBLEM));

        assertThat(mailbox.status()).extracting("queued", "dropped").containsExactly(11L, 90L);
        gate.release(11);
        mailbox.close();
        assertThat(problems).containsExactly(PROBLEM);
    }

    @Test
    void aListenerThatThrowsOrInterruptsItselfStillGetsTheNextEvent() {
        Mailbox mailbox = new Mailbox(
                new LiveListener() {
                    @Override
                    public void page(Page page) {
                        Thread.currentThread().interrupt();
                        throw new AssertionError("not even an exception");
                    }
                },
                10,
                warning -> {});

        IntStream.range(0, 3).forEach(i -> mailbox.postPage(PAGE));
        mailbox.close();

        assertThat(mailbox.status()).extracting("failed", "dropped").containsExactly(3L, 0L);
    }

    @Test
    void measurementsReachOnlyAListenerThatWantsThemEvenIfItTakesNoPages() {
        MeasurementEpoch epoch = new MeasurementEpoch("test", new GstTime(0), List.of());
        List<Boolean> reached = new CopyOnWriteArrayList<>();
        for (boolean wanted : new boolean[] {false, true}) {
            try (Mailbox mailbox = new Mailbox(
                    new LiveListener() {
                        @Override
                        public boolean wantsMeasurements() {
                            return wanted;
                        }

                        @Override
                        public void measurements(MeasurementEpoch given) {
                            reached.add(wanted);
                        }
                    },
                    0,
                    warning -> {})) {
                mailbox.postMeasurements(epoch);
            }
        }

        assertThat(reached).containsExactly(true);
    }
}
