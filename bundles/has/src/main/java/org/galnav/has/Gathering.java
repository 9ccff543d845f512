package org.galnav.has;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.page.Page;
import org.galnav.api.record.Origin;
import org.galnav.format.cnav.page.ErasureCode;
import org.galnav.format.cnav.page.HasPage;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one message. A message has no checksum, so it is handed on when a surplus page confirms it. Without one it
 * goes unchecked, once no more pages are to be expected.
 */
final class Gathering {
    /** The ICD's limit for completing a message. Its ID can return after 260 s. */
    static final int SECONDS = 150;

    private static final int MAX_LOOSE = 2 * ErasureCode.MAX_SIZE;

    /** How long a live run waits for a surplus page. */
    private static final int PATIENCE_TICKS = 3;

    private final Page first;
    private final HasPage header;
    private final List<Page> loose;
    private final Map<Page, HasMessage> restored;
    private final ErasureCode code;
    private final Interpreter interpreter;
    private @Nullable HasMessage message;
    private int ticksWaited;

    Gathering(Page first, List<Page> loose, Map<Page, HasMessage> restored, ErasureCode code, Interpreter interpreter) {
        this.first = first;
        this.loose = loose;
        this.restored = restored;
        this.code = code;
        this.interpreter = interpreter;
        header = HasPage.of(first.bits());
        message = restored.get(first);
    }

    Page first() {
        return first;
    }

    boolean takes(Page page, HasPage part) {
        return part.messageId() == header.messageId()
                && part.size() == header.size()
                && part.status() == header.status()
                && Math.abs(Outlet.end(page).secondsSince(Outlet.end(first))) <= SECONDS;
    }

    void add(Page page, HasPage part) {
        if (message != null && message.checked() && code.fits(message.bits(), part)) {
            return;
        }
        List<HasPage> parts = parts();
        if (parts.contains(part)) {
            return;
        }
        parts.add(part);
        loose.add(page);
        Optional<Bits> agreed = consensus(parts);
        if (agreed.isPresent()) {
            confirm(agreed.get());
        } else if (message != null && !message.checked()) {
            interpreter.withdraw(message, "a later page contradicts it");
            standBy(null);
        }
        if (loose.size() > MAX_LOOSE) {
            loose.remove(0);
        }
    }

    void tick() {
        if (justEnough() && ++ticksWaited == PATIENCE_TICKS) {
            handOnUnchecked();
        }
    }

    void close() {
        if (justEnough()) {
            handOnUnchecked();
        } else if (message == null && loose.size() > header.size()) {
            interpreter.report(
                    header.messageId(), Outlet.end(first), "is withheld: its " + loose.size() + " pages disagree");
        } else if (message != null && message.checked() && !loose.isEmpty()) {
            interpreter.report(
                    message,
                    "was restored without " + loose.size() + " of its pages, which pass their CRC and yet are wrong;"
                            + " the first is from channel "
                            + loose.get(0).channel().id() + " of "
                            + loose.get(0).channel().source());
        }
    }

    /** A message that more pages fit than it needs. Each of the latest pages is left out in turn, in case it is wrong. */
    private Optional<Bits> consensus(List<HasPage> parts) {
        int size = header.size();
        for (int omitted = 0; omitted <= size && parts.size() > size; omitted++) {
            List<HasPage> basis = new ArrayList<>(parts.subList(parts.size() - size - 1, parts.size()));
            basis.remove(omitted);
            Optional<Bits> found = code.decode(basis)
                    .filter(bits -> parts.stream().anyMatch(part -> !basis.contains(part) && code.fits(bits, part)));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private void confirm(Bits bits) {
        List<Page> fitting = new ArrayList<>();
        loose.removeIf(page -> code.fits(bits, HasPage.of(page.bits())) && fitting.add(page));
        HasMessage before = message;
        HasMessage found = message(bits, fitting, true);
        standBy(found);
        if (before != null && before.checked() && interpreter.areRivals(before, found)) {
            List.of(before, found)
                    .forEach(rival ->
                            interpreter.withdraw(rival, "surplus pages confirm another message with its ID as well"));
        } else {
            interpreter.take(found);
        }
    }

    private boolean justEnough() {
        return message == null && loose.size() == header.size();
    }

    private void handOnUnchecked() {
        code.decode(parts()).ifPresent(bits -> {
            HasMessage found = message(bits, loose, false);
            standBy(found);
            interpreter.take(found);
        });
    }

    private void standBy(@Nullable HasMessage found) {
        message = found;
        restored.compute(first, (page, before) -> found);
    }

    private HasMessage message(Bits bits, List<Page> pages, boolean checked) {
        GstTime complete = pages.stream().map(Outlet::end).sorted().toList().get(header.size() - 1);
        Origin origin = new Origin(first.format(), null, Set.of(Signal.E6B), complete);
        return new HasMessage(
                header.messageId(), bits, header.status() == HasPage.Status.TEST, checked, List.of(), origin);
    }

    private List<HasPage> parts() {
        List<HasPage> parts = new ArrayList<>();
        loose.forEach(page -> parts.add(HasPage.of(page.bits())));
        return parts;
    }
}
