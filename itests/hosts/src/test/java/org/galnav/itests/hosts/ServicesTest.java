package org.galnav.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import org.galnav.api.live.LiveListener;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.orbit.Ecef;
import org.galnav.api.orbit.Orbits;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Orbit;
import org.galnav.api.record.RecordSet;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.osgi.service.metatype.MetaTypeService;

@Tag("exam")
class ServicesTest {
    private Exam exam;

    @BeforeEach
    void start() throws IOException {
        exam = new Exam();
    }

    @AfterEach
    void stop() {
        exam.close();
    }

    @Test
    void aLogBecomesRinexAndAPositionThroughTheServices() throws Exception {
        List<NavRecord> records = exam.service(Pipeline.class).decode(Log.LONG.path());
        List<Ephemeris> sets = RecordSet.of(records).list(Ephemeris.class);
        String rinex = exam.exported("rinex-3.05", records);
        Ephemeris first = sets.get(0);
        Ecef position =
                exam.service(Orbits.class).state(first, first.orbit().toe()).position();

        assertThat(sets).hasSize(Log.LONG.sets());
        assertThat(rinex.lines().filter(line -> line.matches("E\\d\\d 2022 06 1.*")))
                .hasSize(Log.LONG.sets());
        Orbit.Elements elements = first.orbit().elements();
        double axis = elements.sqrtA() * elements.sqrtA();
        assertThat(position.distance(new Ecef(0, 0, 0))).isCloseTo(axis, within(axis * elements.eccentricity() + 1000));
    }

    @Test
    void aStuckListenerAndAThrowingOneCostTheOthersNothing() throws Exception {
        Counting healthy = new Counting(() -> {});
        CountDownLatch never = new CountDownLatch(1);
        exam.register(LiveListener.class, healthy, Map.of());
        exam.register(LiveListener.class, new Counting(never::await), Map.of(LiveListener.QUEUE, 100));
        exam.register(LiveListener.class, new Counting(() -> Integer.parseInt("no")), Map.of());

        exam.push(Log.QUARTER.path());

        Await.until(() -> assertThat(healthy.valid).hasValue(Log.QUARTER.pages()));
        Await.until(() ->
                assertThat(exam.status().listeners()).anyMatch(listener -> listener.failed() >= Log.QUARTER.pages()));
        assertThat(exam.status().listeners())
                .filteredOn(listener -> listener.dropped() > 0)
                .singleElement()
                .matches(listener -> listener.dropped() >= Log.QUARTER.pages() - 101);
        never.countDown();
    }

    @Test
    void recordsAreSentAsEvents() throws Exception {
        List<Event> events = new CopyOnWriteArrayList<>();
        exam.register(
                EventHandler.class, events::add, Map.of(EventConstants.EVENT_TOPIC, "org/galnav/record/Ephemeris"));

        exam.push(Log.SHORT.path());

        Await.until(() -> assertThat(events).hasSize(Log.SHORT.sets()));
        Ephemeris first = exam.stored(Ephemeris.class).get(0);
        assertThat(((Ephemeris) events.get(0).getProperty("record")).orbit()).isEqualTo(first.orbit());
        assertThat(events.get(0).getProperty("satellite"))
                .isEqualTo(first.satellite().toString());
    }

    @Test
    void theStoreKeepsAsManyRecordsAsConfigured() throws Exception {
        exam.push(Log.QUARTER.path());
        List<Ephemeris> all = exam.stored(Ephemeris.class);

        limitTheStore("3");

        Await.until(() -> assertThat(exam.stored(Ephemeris.class)).isEqualTo(all.subList(all.size() - 3, all.size())));
        assertThat(exam.service(NavigationStore.class).expired()).isGreaterThanOrEqualTo(all.size() - 3);
    }

    @Test
    void aWrongLimitIsReportedAndCostsNoRecord() throws Exception {
        exam.push(Log.QUARTER.path());

        limitTheStore("0");

        Await.until(() -> assertThat(exam.configured())
                .extracting(task -> task.name() + ": " + task.state())
                .containsExactly(
                        "store: wrong configuration: limit must be a whole number from 1 to 999999999, not '0'"));
        assertThat(exam.stored(Ephemeris.class)).hasSize(Log.QUARTER.sets());

        limitTheStore("100 ");

        Await.until(() -> assertThat(exam.configured()).isEmpty());
    }

    @Test
    void theConfigurationsAreDescribed() {
        var described = exam.service(MetaTypeService.class).getMetaTypeInformation(exam.bundle("org.galnav.live"));

        assertThat(described.getFactoryPids()).containsExactlyInAnyOrder("org.galnav.source", "org.galnav.export");
        assertThat(described.getPids()).contains("org.galnav.store");
    }

    private void limitTheStore(String limit) throws Exception {
        exam.service(ConfigurationAdmin.class)
                .getConfiguration("org.galnav.store", "?")
                .update(new Hashtable<>(Map.of("limit", limit)));
    }

    private static final class Counting implements LiveListener {
        final AtomicLong valid = new AtomicLong();
        private final AutoCloseable action;

        Counting(AutoCloseable action) {
            this.action = action;
        }

        @Override
        public void page(Page page) {
            valid.addAndGet(page.valid() ? 1 : 0);
            try {
                action.close();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
