package org.galnav.api.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.galnav.api.GstTime;
import org.junit.jupiter.api.Test;

class RecordSetTest {
    @Test
    void aRepeatIsMergedAndTheEarlierSendingKept() {
        RecordSet set = new RecordSet();

        assertThat(set.add(ionosphere(50, 900))).isTrue();
        assertThat(set.add(ionosphere(50, 300))).isFalse();
        assertThat(set.list(NavRecord.class)).containsExactly(ionosphere(50, 300));
    }

    @Test
    void theLimitPushesOutTheOldestOfOneTypeOnly() {
        RecordSet set = new RecordSet(2);
        LeapSecondNotice notice =
                new LeapSecondNotice(18, null, ionosphere(0, 0).origin());
        List.of(notice, ionosphere(1, 0), ionosphere(2, 0), ionosphere(3, 0)).forEach(set::add);

        assertThat(set.list(NavRecord.class)).containsExactly(notice, ionosphere(2, 0), ionosphere(3, 0));
        assertThat(set.dropped()).isEqualTo(1);
    }

    private static Ionosphere ionosphere(double ai0, int second) {
        return new Ionosphere(ai0, 0, 0, 0, new Origin("inav", null, Set.of(), GstTime.ofWeek(1300, second)));
    }
}
