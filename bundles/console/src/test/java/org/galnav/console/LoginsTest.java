package org.galnav.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoginsTest {
    @Test
    void onlyAUsersOwnPasswordIsAdmitted() {
        Logins logins = new Logins();
        logins.add("ann", "pä:ss");
        // The digest of "abc" in FIPS 180.
        logins.add("bob", "{sha-256}ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=");
        logins.add("eve", "");

        assertThat(List.of("ann:pä:ss", "bob:abc")).allMatch(login -> logins.admit(basic(login)));
        assertThat(List.of(
                        "ann:abc",
                        "ann:",
                        "ann",
                        "eve:",
                        ":",
                        "",
                        "bob:{sha-256}ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0="))
                .noneMatch(login -> logins.admit(basic(login)));
        assertThat(Arrays.asList(null, "", "Basic", "Basic ?", "Bearer abc")).noneMatch(logins::admit);
    }

    private static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8));
    }
}
