package org.galnav.osnma.trust;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HashBudgetTest {
    @Test
    void wrongKeysUseUpTheBudgetButCannotStopTheChain() {
        HashBudget budget = new HashBudget();
        long spent = 0;
        for (int key = 0; key < 10_000; key++) {
            spent += budget.spend(500_000) ? 500_000 : 0;
        }

        assertThat(spent).isBetween(HashBudget.FULL, HashBudget.FULL + 10_000L * HashBudget.FREE);
        assertThat(budget.spend(HashBudget.FREE)).isTrue();
        assertThat(new HashBudget().spend(HashBudget.FULL + 1)).isFalse();
    }
}
