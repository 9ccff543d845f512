package org.galnav.cli.orbit;

import java.util.List;
import java.util.Map;
import org.galnav.api.NoResultException;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.record.RecordSet;
import org.galnav.cli.Decoded;
import org.galnav.cli.InputOptions;

/** What the commands with {@code --has} need of their input. */
public final class HasInput {
    private HasInput() {}

    /** Has the corrections decoded too. */
    public static void askFor(InputOptions options) {
        options.process("has", Map.of());
    }

    /**
     * Stops the command if there is no correction that could be applied.
     *
     * @throws NoResultException in that case
     */
    public static void require(Decoded decoded) {
        List<HasMessage> messages = RecordSet.of(decoded.records()).list(HasMessage.class);
        if (messages.isEmpty()) {
            throw new NoResultException("the input holds no HAS message; --has needs a log with E6-B pages");
        }
        if (messages.stream().allMatch(message -> message.reference().isEmpty())) {
            throw new NoResultException(
                    "nothing gives the E6-B pages a time; --has needs a log with time stamps or I/NAV pages too");
        }
    }
}
