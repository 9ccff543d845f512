package org.galnav.live;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.galnav.api.live.LiveListener;
import org.galnav.api.live.LiveStatus;
import org.galnav.live.listener.Mailbox;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Hands the events of the live run to the listener services, each through its own {@link Mailbox}. */
@Component(service = Whiteboard.class)
public final class Whiteboard {
    private final Journal journal;
    private final List<Map.Entry<LiveListener, Mailbox>> mailboxes = new CopyOnWriteArrayList<>();

    @Activate
    public Whiteboard(@Reference Journal journal) {
        this.journal = journal;
    }

    /** Starts delivering to a listener with these service properties. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addListener(LiveListener listener, Map<String, Object> properties) {
        String wanted = String.valueOf(properties.get(LiveListener.QUEUE));
        int pages = wanted.matches("[0-9]{1,9}") ? Integer.parseInt(wanted) : Mailbox.DEFAULT_PAGES;
        mailboxes.add(Map.entry(listener, new Mailbox(listener, pages, journal::warn)));
    }

    /** Stops delivering to a listener. */
    public void removeListener(LiveListener listener) {
        mailboxes.stream()
                .filter(entry -> entry.getKey().equals(listener))
                .findFirst()
                .filter(mailboxes::remove)
                .ifPresent(entry -> entry.getValue().close());
    }

    boolean wantMeasurements() {
        return mailboxes.stream().anyMatch(entry -> entry.getValue().wantsMeasurements());
    }

    void forEach(Consumer<Mailbox> action) {
        mailboxes.forEach(entry -> action.accept(entry.getValue()));
    }

    List<LiveStatus.Listener> status() {
        return mailboxes.stream().map(entry -> entry.getValue().status()).toList();
    }
}
