package org.galnav.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.galnav.api.live.NavigationStore;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.state.NavigationState;
import org.galnav.live.task.Settings;
import org.galnav.live.task.TaskState;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ComponentPropertyType;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The store. It needs no other bundle's service, so it keeps its records whatever else is stopped. */
@Component(
        immediate = true,
        service = {NavigationStore.class, RecordStore.class},
        configurationPid = "org.galnav.store")
@Designate(ocd = RecordStore.Config.class)
@RecordStore.Config
public final class RecordStore implements NavigationStore {
    private static final int DEFAULT_LIMIT = 20_000;

    private final Journal journal;
    private final List<Consumer<NavRecord>> followers = new ArrayList<>();
    private RecordSet records = new RecordSet(DEFAULT_LIMIT);
    private long expiredEarlier;
    private @Nullable NavigationState state;
    private volatile Runnable flush = () -> {};
    private @Nullable TaskState complaint;

    @Activate
    public RecordStore(@Reference Journal journal) {
        this.journal = journal;
    }

    /** A wrong limit changes nothing, so that a slip of the keyboard costs no records. */
    @Activate
    @Modified
    synchronized void configure(Map<String, Object> properties) {
        if (complaint != null) {
            complaint.close();
            complaint = null;
        }
        try {
            Settings settings = new Settings(properties);
            resize(settings.count("limit"));
            String unknown = settings.unknownKeys(Config.class);
            if (!unknown.isEmpty()) {
                complaint = journal.open("store");
                complaint.trouble(unknown);
            }
        } catch (IllegalArgumentException e) {
            complaint = journal.open("store");
            complaint.trouble(Settings.explain(e));
        }
    }

    private void resize(int limit) {
        RecordSet resized = new RecordSet(limit);
        records.list(NavRecord.class).forEach(resized::add);
        expiredEarlier = expired();
        records = resized;
        state = null;
    }

    @Override
    public synchronized <T extends NavRecord> List<T> records(Class<T> type) {
        return records.list(type);
    }

    @Override
    public synchronized long expired() {
        return expiredEarlier + records.dropped();
    }

    @Override
    public synchronized NavigationState state() {
        if (state == null) {
            state = NavigationState.of(records.list(NavRecord.class));
        }
        return state;
    }

    /** Says how to get the records that the live run keeps waiting for later pages. */
    void onFlush(Runnable action) {
        flush = action;
    }

    /** Brings those records in, since the host is stopping. */
    void flush() {
        flush.run();
    }

    /** Returns whether the record is new. */
    synchronized boolean add(NavRecord record) {
        boolean added = records.add(record);
        state = null;
        if (added) {
            followers.forEach(follower -> follower.accept(record));
        }
        return added;
    }

    /** Gives a follower every record, past and future. Unlike a listener it misses none, so it must be quick. */
    synchronized void follow(Consumer<NavRecord> follower) {
        records.list(NavRecord.class).forEach(follower);
        followers.add(follower);
    }

    synchronized void unfollow(Consumer<NavRecord> follower) {
        followers.remove(follower);
    }

    @ComponentPropertyType
    @ObjectClassDefinition(name = "galnav store", description = "The records of the live run, in memory.")
    @interface Config {
        @AttributeDefinition(
                name = "Records of each type",
                description = "The oldest are let go. The constellation sends about 8,000 ephemerides a day.",
                min = "1")
        int limit() default DEFAULT_LIMIT;
    }
}
