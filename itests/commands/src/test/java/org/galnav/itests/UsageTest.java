package org.galnav.itests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

class UsageTest {
    @Test
    void everyBundleOfTheDistributionResolvesAndStarts() {
        assertThat(Galnav.DISTRIBUTION.context().getBundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
    }

    @Test
    void anUnknownCommandGetsOneLineAndStatusTwo() {
        Galnav.Result result = Galnav.run("decodes");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("no command 'decodes'");
    }
}
